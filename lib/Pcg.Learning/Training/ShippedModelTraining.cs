namespace Pcg.Learning;

/// <summary>The recipe of <see cref="Model.Shipped"/>, to train it again or to score it.</summary>
public static class ShippedModelTraining
{
    /// <summary>
    /// No feature here follows the device's level or frequency response. The weighting gives the trees nothing to gain
    /// from knowing the source, and the calibration restores the classes' real shares. The managed engine gives the
    /// same trees everywhere.
    /// </summary>
    public static Pipeline Pipeline
    {
        get
        {
            var set = FeatureSets.Contrasts + FeatureSets.Timing + FeatureSets.Portable;
            var trees = Learners.Boosted(BoostingEngine.Managed).After(Weighting.ClassesWithinSources);
            return new Pipeline(set, new Calibration(trees).Called("calibrated boosted trees"));
        }
    }

    /// <summary>
    /// Whether it learns from a recording. One from a place where the patient's murmur cannot be heard is left out: it
    /// would teach that silence is a murmur.
    /// </summary>
    public static bool IsUsed(Recording recording)
    {
        if (recording is not { Source: KnownSources.CirCor, Label: Label.Abnormal })
            return recording.Label is not null;

        string[] audibleAt = recording.Details.GetValueOrDefault("Murmur locations", "").Split('+');
        return audibleAt.Contains(recording.Location);
    }
}
