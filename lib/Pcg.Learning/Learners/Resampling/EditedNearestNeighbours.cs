namespace Pcg.Learning;

/// <summary>
/// Removes each row, of either class, that has a row of the other class among its nearest (Wilson, 1972). A class that
/// would vanish is kept whole. imbalanced-learn: <c>EditedNearestNeighbours(sampling_strategy="all")</c>.
/// </summary>
/// <param name="neighbours">How many nearest rows must agree.</param>
/// <example>
/// The two rows that face each other across the border go.
/// <code>
/// LabelledRow Row(double x) => new([x], x > 5 ? Label.Abnormal : Label.Normal);
/// double[] values = [0, 1, 4.9, 5.1, 9, 10];
/// var edited = new EditedNearestNeighbours(neighbours: 1).Resample(new LabelledData(["x"], values.Select(Row)));
/// Console.WriteLine(string.Join(", ", edited.Values(column: 0))); // Prints: 0, 1, 9, 10
/// </code>
/// </example>
public sealed class EditedNearestNeighbours(int neighbours = 3) : Resampler
{
    private readonly int _neighbours = Require.AtLeast(neighbours, 1);

    /// <inheritdoc/>
    public override string Name => "ENN";

    /// <inheritdoc/>
    public override string Identity => $"enn(neighbours={_neighbours})";

    /// <inheritdoc/>
    public override LabelledData Resample(LabelledData training, int seed = 0)
    {
        training.RequireOfEachClass(1, Name);
        var rows = training.Rows;
        int[][] nearest = NearestNeighbours.Within(rows, _neighbours);
        var agrees = new bool[rows.Count];
        for (int i = 0; i < rows.Count; i++)
            agrees[i] = nearest[i].All(neighbour => rows[neighbour].Label == rows[i].Label);

        var survivingClasses = rows.Where((_, i) => agrees[i]).Select(row => row.Label).ToHashSet();
        var kept = rows.Where((row, i) => agrees[i] || !survivingClasses.Contains(row.Label));
        return training.With(kept);
    }
}
