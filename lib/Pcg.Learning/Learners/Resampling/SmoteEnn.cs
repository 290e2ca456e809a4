namespace Pcg.Learning;

/// <summary>
/// <see cref="Smote"/>, then <see cref="EditedNearestNeighbours"/> to clear the border (Batista et al., 2004).
/// imbalanced-learn: <c>SMOTEENN</c>.
/// </summary>
/// <example>
/// Classes that lie apart are evened out, and leave no border to clear.
/// <code>
/// var normal = Enumerable.Range(0, 10).Select(x => new LabelledRow([x], Label.Normal));
/// var abnormal = Enumerable.Range(50, 4).Select(x => new LabelledRow([x], Label.Abnormal));
/// var even = new SmoteEnn().Resample(new LabelledData(["x"], [.. normal, .. abnormal]));
/// Console.WriteLine($"{even.CountOf(Label.Normal)}, {even.CountOf(Label.Abnormal)}"); // Prints: 10, 10
/// </code>
/// </example>
public sealed class SmoteEnn : Resampler
{
    /// <inheritdoc/>
    public override string Name => "SMOTEENN";

    /// <inheritdoc/>
    public override string Identity => "smoteenn";

    /// <inheritdoc/>
    public override LabelledData Resample(LabelledData training, int seed = 0)
    {
        var filled = new Smote().Resample(training, seed);
        return new EditedNearestNeighbours().Resample(filled);
    }
}
