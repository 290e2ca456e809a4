namespace Pcg.Learning;

/// <summary>
/// <see cref="Smote"/>, then <see cref="EditedNearestNeighbours"/> to clear the border (Batista et al., 2004).
/// imbalanced-learn: <c>SMOTEENN</c>.
/// </summary>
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
