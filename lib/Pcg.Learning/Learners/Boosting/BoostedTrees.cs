namespace Pcg.Learning;

/// <summary>Gradient-boosted trees under the logistic loss (Chen and Guestrin, 2016).</summary>
/// <param name="settings">The defaults if null.</param>
/// <param name="engine"><see cref="BoostingEngine.Default"/> if null.</param>
public sealed class BoostedTrees(BoostingSettings? settings = null, BoostingEngine? engine = null) : Learner
{
    /// <summary>How the trees grow.</summary>
    public BoostingSettings Settings { get; } = settings ?? new BoostingSettings();

    /// <summary>What grows them.</summary>
    public BoostingEngine Engine { get; } = engine?.Required() ?? BoostingEngine.Default;

    /// <inheritdoc/>
    public override string Name => $"{Engine.Name} ({Settings})";

    /// <inheritdoc/>
    public override string Identity => $"{Engine.Name}({Settings.Identity})";

    /// <inheritdoc/>
    public override Classifier Fit(LabelledData training, RunOptions? options = null)
    {
        training.RequireOfEachClass(1, "boosting");
        options?.Cancellation.ThrowIfCancellationRequested();
        int seed = Seeds.Derive(options?.Seed ?? 0, Streams.Boosting);
        return Engine.Grow(training, Settings, seed);
    }
}
