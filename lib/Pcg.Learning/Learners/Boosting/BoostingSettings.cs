namespace Pcg.Learning;

/// <summary>How trees are added.</summary>
public enum Booster
{
    /// <summary>Each tree corrects all earlier ones. XGBoost: <c>gbtree</c>.</summary>
    Plain,

    /// <summary>
    /// Each tree corrects a random nine tenths of them (Rashmi and Gilad-Bachrach, 2015). XGBoost: <c>dart</c>.
    /// </summary>
    Dart,
}

/// <summary>Which leaf is split next. It matters once <see cref="BoostingSettings.MaxLeaves"/> is reached.</summary>
public enum TreeGrowth
{
    /// <summary>The shallowest. XGBoost: <c>depthwise</c>. LightGBM lacks it, and grows by gain.</summary>
    ByDepth,

    /// <summary>The one that lowers the loss most. XGBoost: <c>lossguide</c>.</summary>
    ByGain,
}

/// <summary>The settings of gradient-boosted trees, in terms that every engine understands.</summary>
public sealed record BoostingSettings
{
    internal const int Bins = 64;
    internal const double DropRate = 0.1;

    /// <summary>λ, the penalty on a leaf's squared value. It is XGBoost's default.</summary>
    internal const double Lambda = 1;

    /// <summary>The least sum of second derivatives, H, on each side of a split. It is XGBoost's default.</summary>
    internal const double MinChildWeight = 1;

    /// <summary>The number of trees.</summary>
    public int Rounds
    {
        get;
        init => field = Require.AtLeast(value, 1, nameof(Rounds));
    } = 100;

    /// <summary>The share of each tree's correction that is applied.</summary>
    public double LearningRate
    {
        get;
        init => field = Require.InRange(value, 1e-4, 1, nameof(LearningRate));
    } = 0.3;

    /// <summary>The most splits from root to leaf.</summary>
    public int MaxDepth
    {
        get;
        init => field = Require.InRange(value, 1, 30, nameof(MaxDepth));
    } = 6;

    /// <summary>The most leaves in a tree.</summary>
    public int MaxLeaves
    {
        get;
        init => field = Require.InRange(value, 2, 4096, nameof(MaxLeaves));
    } = 32;

    /// <summary>The share of the rows that each tree sees.</summary>
    public double Subsample
    {
        get;
        init => field = Require.InRange(value, 0.05, 1, nameof(Subsample));
    } = 1;

    /// <summary>The share of the features that each tree may use.</summary>
    public double FeatureShare
    {
        get;
        init => field = Require.InRange(value, 0.01, 1, nameof(FeatureShare));
    } = 1;

    /// <inheritdoc cref="Learning.Booster"/>
    public Booster Booster { get; init; }

    /// <inheritdoc cref="TreeGrowth"/>
    public TreeGrowth Growth { get; init; }

    /// <summary>What XGBoost calls <see cref="Booster"/>.</summary>
    internal string BoosterName => Booster == Booster.Dart ? "dart" : "gbtree";

    /// <summary>What XGBoost calls <see cref="Growth"/>.</summary>
    internal string GrowthName => Growth == TreeGrowth.ByDepth ? "depthwise" : "lossguide";

    /// <summary>Every setting.</summary>
    internal string Identity =>
        $"rounds={Rounds}, rate={Text.Number(LearningRate)}, depth={MaxDepth}, leaves={MaxLeaves}, "
        + $"subsample={Text.Number(Subsample)}, features={Text.Number(FeatureShare)}, {BoosterName}, {GrowthName}";

    /// <inheritdoc/>
    public override string ToString() =>
        $"{BoosterName}, subsample {Text.Number(Subsample)}, depth {MaxDepth}, {GrowthName}";
}
