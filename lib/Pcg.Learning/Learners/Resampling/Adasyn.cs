namespace Pcg.Learning;

/// <summary>
/// Like <see cref="Smote"/>, but each row of the smaller class gets new points in proportion to the other class's share of its
/// neighbours (He et al., 2008). If the classes are apart, or every share rounds to 0, the points are spread evenly instead.
/// </summary>
/// <param name="neighbours">k.</param>
/// <param name="balance">β: the share of the gap between the classes' sizes to fill.</param>
public sealed class Adasyn(int neighbours = 5, double balance = 1) : Resampler
{
    private readonly int _neighbours = Require.AtLeast(neighbours, 1);
    private readonly double _balance = Require.InRange(balance, 0, 1);

    /// <inheritdoc/>
    public override string Name => "ADASYN";

    /// <inheritdoc/>
    public override LabelledData Resample(LabelledData training, int seed = 0)
    {
        var minority = new MinorityClass(training, _neighbours, Name, seed);
        int wanted = (int)(_balance * minority.Shortfall);
        double[] hardness =
        [
            .. NearestNeighbours
                .Within(training.Rows, _neighbours)
                .Where((_, row) => training.Rows[row].Label == minority.Label)
                .Select(nearest => (double)nearest.Count(row => training.Rows[row].Label != minority.Label)),
        ];
        double total = Math.Max(1, hardness.Sum());
        int[] starts =
        [
            .. hardness.SelectMany((share, row) => Enumerable.Repeat(row, (int)Math.Round(wanted * share / total))),
        ];
        return training.With([
            .. training.Rows,
            .. (starts.Length > 0 ? starts : Enumerable.Range(0, wanted).Select(i => i % hardness.Length)).Select(
                minority.PointNear
            ),
        ]);
    }
}
