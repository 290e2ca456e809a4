namespace Pcg.Learning;

/// <summary>
/// Fills the smaller class up to the larger with points between a row and one of its nearest classmates (Chawla et al., 2002).
/// A class with too few rows uses all that it has, and a lone row is repeated. Features are not scaled, as in imbalanced-learn.
/// </summary>
/// <param name="neighbours">How many nearest classmates a row may pair with.</param>
public sealed class Smote(int neighbours = 5) : Resampler
{
    private readonly int _neighbours = Require.AtLeast(neighbours, 1);

    /// <inheritdoc/>
    public override string Name => "SMOTE";

    /// <inheritdoc/>
    public override LabelledData Resample(LabelledData training, int seed = 0)
    {
        training.RequireOfEachClass(1, Name);
        var label = Enum.GetValues<Label>().MinBy(training.CountOf);
        LabelledRow[] minority = [.. training.Rows.Where(row => row.Label == label)];
        int[][] nearest = NearestNeighbours.Within(minority, _neighbours);
        var random = Seeds.Stream(seed, 1);

        LabelledRow Draw()
        {
            int from = random.Next(minority.Length), to = nearest[from] is [_, ..] near ? near[random.Next(near.Length)] : from;
            double step = random.NextDouble();
            return new LabelledRow(minority[from].Features.ToArray().Zip(minority[to].Features.ToArray(), (a, b) => a + (step * (b - a))), label);
        }

        return training.With([.. training.Rows, .. Enumerable.Range(0, training.Rows.Count - (2 * minority.Length)).Select(_ => Draw())]);
    }
}
