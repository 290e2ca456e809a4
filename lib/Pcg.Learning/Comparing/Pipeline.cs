namespace Pcg.Learning;

/// <summary>A feature set, or a union of them, with its learner.</summary>
public sealed record Pipeline(FeatureSet Set, Learner Learner)
{
    /// <summary>Our best for a new patient on a known device. It leans on knowing the device.</summary>
    public static Pipeline KnownDevice =>
        new(FeatureSets.All.Aggregate((union, next) => union + next), Learners.Default);

    /// <summary>Our best for a device that it has not seen.</summary>
    public static Pipeline NewDevice => new(FeatureSets.Timing + FeatureSets.Portable, Learners.Named("discriminant"));

    /// <inheritdoc/>
    public override string ToString() => $"{Set.Name}, {Learner.Name}";
}
