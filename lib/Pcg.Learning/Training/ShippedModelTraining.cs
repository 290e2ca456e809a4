namespace Pcg.Learning;

/// <summary>The recipe of <see cref="Model.Shipped"/>.</summary>
internal static class ShippedModelTraining
{
    /// <summary>No feature here follows the device's level or frequency response.</summary>
    public static FeatureSet Set => FeatureSets.Contrasts + FeatureSets.Timing + FeatureSets.Portable;

    /// <summary>The trees gain nothing from knowing the source, and the calibration restores the classes' real shares. The managed engine gives the same trees everywhere.</summary>
    public static Pipeline Pipeline =>
        new(
            Set,
            new Calibration(Learners.Boosted(BoostingEngine.Managed).After(Weighting.ClassesWithinSources)).Called(
                "calibrated boosted trees"
            )
        );

    /// <summary>Where a patient's murmur cannot be heard, the recording is left out: it would teach that silence is a murmur.</summary>
    public static bool IsUsed(Recording recording) =>
        recording.Label is not null
        && (
            recording is not { Source: CirCorReader.Source, Label: Label.Abnormal }
            || recording.Details.GetValueOrDefault("Murmur locations", "").Split('+').Contains(recording.Location)
        );
}
