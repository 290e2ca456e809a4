namespace Pcg.Learning;

/// <summary>
/// Like <see cref="Smote"/>, but each row of the smaller class gets new points in proportion to the other class's share
/// of its neighbours (He et al., 2008). If the classes are apart, or every share rounds to 0, the points are spread
/// evenly instead.
/// </summary>
/// <param name="neighbours">k.</param>
/// <param name="balance">β: the share of the gap between the classes' sizes to fill.</param>
/// <example>
/// Half of the gap between 10 rows and 2 is 4 rows.
/// <code>
/// var normal = Enumerable.Range(0, 10).Select(x => new LabelledRow([x], Label.Normal));
/// LabelledRow[] abnormal = [new([11], Label.Abnormal), new([12], Label.Abnormal)];
/// var resampled = new Adasyn(balance: 0.5).Resample(new LabelledData(["x"], [.. normal, .. abnormal]));
/// Console.WriteLine(resampled.CountOf(Label.Abnormal)); // Prints: 6
/// </code>
/// </example>
public sealed class Adasyn(int neighbours = 5, double balance = 1) : Resampler
{
    private readonly int _neighbours = Require.AtLeast(neighbours, 1);
    private readonly double _balance = Require.InRange(balance, 0, 1);

    /// <inheritdoc/>
    public override string Name => "ADASYN";

    /// <inheritdoc/>
    public override string Identity => $"adasyn(neighbours={_neighbours}, balance={Text.Number(_balance)})";

    /// <inheritdoc/>
    public override LabelledData Resample(LabelledData training, int seed = 0)
    {
        var minority = new MinorityClass(training, _neighbours, Name, seed);
        int wanted = (int)(_balance * minority.Shortfall);
        int[] starts = Apportion(wanted, Hardness(training.Rows, minority.Label));
        var synthetic = starts.Select(minority.PointNear);
        return training.With(training.Rows.Concat(synthetic));
    }

    /// <summary>The row of the smaller class that each new point starts from.</summary>
    private static int[] Apportion(int wanted, int[] hardness)
    {
        double total = Math.Max(1, hardness.Sum());
        var starts = new List<int>();
        for (int row = 0; row < hardness.Length; row++)
        {
            int points = (int)Math.Round((double)wanted * hardness[row] / total);
            starts.AddRange(Enumerable.Repeat(row, points));
        }

        if (starts.Count > 0)
            return [.. starts];

        return [.. Enumerable.Range(0, wanted).Select(point => point % hardness.Length)];
    }

    /// <summary>For each row of the smaller class, how many of its neighbours are of the other.</summary>
    private int[] Hardness(IReadOnlyList<LabelledRow> rows, Label minority)
    {
        int[][] nearest = NearestNeighbours.Within(rows, _neighbours);
        var hardness = new List<int>();
        for (int row = 0; row < rows.Count; row++)
        {
            if (rows[row].Label == minority)
                hardness.Add(nearest[row].Count(neighbour => rows[neighbour].Label != minority));
        }

        return [.. hardness];
    }
}
