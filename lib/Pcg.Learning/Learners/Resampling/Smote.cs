namespace Pcg.Learning;

/// <summary>
/// Fills the smaller class up to the larger with points between a row and one of its nearest classmates (Chawla et al.,
/// 2002). A class with too few rows uses all that it has, and a lone row is repeated. Features are not scaled, as in
/// imbalanced-learn.
/// </summary>
/// <remarks>A new point is x + u (classmate − x), with u uniform from 0 to 1.</remarks>
/// <param name="neighbours">How many nearest classmates a row may pair with.</param>
/// <example>
/// <code>
/// var normal = Enumerable.Range(0, 10).Select(x => new LabelledRow([x], Label.Normal));
/// LabelledRow[] abnormal = [new([20], Label.Abnormal), new([30], Label.Abnormal)];
/// var even = new Smote().Resample(new LabelledData(["x"], [.. normal, .. abnormal]));
/// double[] filled = even.Values(column: 0, Label.Abnormal);
/// Console.WriteLine($"{filled.Length} from {filled.Min()} to {filled.Max()}"); // Prints: 10 from 20 to 30
/// </code>
/// </example>
public sealed class Smote(int neighbours = 5) : Resampler
{
    private readonly int _neighbours = Require.AtLeast(neighbours, 1);

    /// <inheritdoc/>
    public override string Name => "SMOTE";

    /// <inheritdoc/>
    public override string Identity => $"smote(neighbours={_neighbours})";

    /// <inheritdoc/>
    public override LabelledData Resample(LabelledData training, int seed = 0)
    {
        var minority = new MinorityClass(training, _neighbours, Name, seed);
        var synthetic = Enumerable.Range(0, minority.Shortfall).Select(_ => minority.AnyPoint());
        return training.With(training.Rows.Concat(synthetic));
    }
}
