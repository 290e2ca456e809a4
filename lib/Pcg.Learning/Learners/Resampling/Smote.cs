namespace Pcg.Learning;

/// <summary>
/// Fills the smaller class up to the larger with points between a row and one of its nearest classmates (Chawla et al.,
/// 2002). A class with too few rows uses all that it has, and a lone row is repeated. Features are not scaled, as in
/// imbalanced-learn.
/// </summary>
/// <param name="neighbours">How many nearest classmates a row may pair with.</param>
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
