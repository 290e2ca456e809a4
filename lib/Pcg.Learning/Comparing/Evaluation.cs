namespace Pcg.Learning;

/// <summary>One pipeline, or one baseline, under one protocol.</summary>
public sealed class Evaluation
{
    internal const string NoLearner = "none";
    internal const string Majority = "majority";
    internal const string SourceOnly = "source-only";

    private readonly Dictionary<string, ResampledMetric> _metrics;

    internal Evaluation(string set, string learner, Partition partition, Prediction[] predictions, Scorer scorer)
    {
        Set = set;
        Learner = learner;
        Protocol = partition.Protocol;
        Folds = partition.Folds;
        Predictions = predictions;
        _metrics = scorer.Score(predictions);
        Scores = _metrics.ToDictionary(metric => metric.Key, metric => metric.Value.ToScore());
    }

    /// <summary>The feature set's name, or <c>majority</c> or <c>source-only</c> for a baseline.</summary>
    public string Set { get; }

    /// <summary>The learner's name, or <c>none</c> for a baseline.</summary>
    public string Learner { get; }

    /// <summary>Whether it answers without listening.</summary>
    public bool IsBaseline => Learner == NoLearner;

    /// <summary>The set and the learner, or the baseline's name.</summary>
    public string Name => IsBaseline ? Set : $"{Set}, {Learner}";

    /// <summary>How the records were split.</summary>
    public Protocol Protocol { get; }

    /// <summary>One for each labelled record, made while that record was held out.</summary>
    public IReadOnlyList<Prediction> Predictions { get; }

    /// <summary>The fold in which each of the <see cref="Predictions"/> was made.</summary>
    public IReadOnlyList<int> Folds { get; }

    /// <summary>
    /// The metrics by their <see cref="MetricNames"/>. An unsure answer counts as wrong, except in the challenge's
    /// score.
    /// </summary>
    public IReadOnlyDictionary<string, Score> Scores { get; }

    /// <summary>
    /// The balanced accuracy that suits the protocol: per source when a source is left out, otherwise pooled.
    /// </summary>
    public Score BalancedAccuracy => Scores[MainMetric];

    /// <summary>
    /// How much the AUC of the test folds falls when each group of features is shuffled. Empty for a baseline, and
    /// under all but the comparison's main protocol.
    /// </summary>
    public IReadOnlyDictionary<string, Score> Importance { get; internal init; } = new Dictionary<string, Score>();

    /// <summary><see cref="BalancedAccuracy"/> in each bootstrap resample.</summary>
    internal double[] Resamples => _metrics[MainMetric].Resamples;

    private string MainMetric =>
        Protocol == Protocol.BySource && Scores.ContainsKey(MetricNames.BalancedAccuracyPerSource)
            ? MetricNames.BalancedAccuracyPerSource
            : MetricNames.BalancedAccuracyPooled;

    /// <inheritdoc/>
    public override string ToString() => $"{Name}, by {Protocol}: {BalancedAccuracy}";
}
