using Pcg.Learning;

namespace Pcg.Tests;

internal static class Examples
{
    /// <summary>The rows that the oracle's learners were fitted on.</summary>
    public static LabelledData OfOracle =>
        new(
            ["a", "b", "c", "d", "e"],
            Oracle
                .Get("points")
                .Chunk(5)
                .Zip(Oracle.Get("labels"), (point, label) => new LabelledRow(point, (Label)label))
        );

    /// <summary>Two Gaussian features, labelled by a rule.</summary>
    public static LabelledData Labelled(
        int count,
        Func<double, double, bool> isAbnormal,
        int seed = 0,
        double scale = 1
    ) =>
        new(
            ["x", "y"],
            Seeded
                .Noise(2 * count, seed)
                .ToArray()
                .Chunk(2)
                .Select(
                    (point, i) =>
                        new LabelledRow(
                            [scale * point[0], scale * point[1]],
                            isAbnormal(point[0], point[1]) ? Label.Abnormal : Label.Normal
                        )
                        {
                            Record = $"r{i}",
                        }
                )
        );

    public static LabelledData OnALine(double[] normal, double[] abnormal) =>
        new(
            ["x"],
            [
                .. normal.Select(x => new LabelledRow([x], Label.Normal)),
                .. abnormal.Select(x => new LabelledRow([x], Label.Abnormal)),
            ]
        );
}
