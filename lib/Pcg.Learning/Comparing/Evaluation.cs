namespace Pcg.Learning;

/// <summary>A value with its 95 % interval, bootstrapped over subjects.</summary>
public readonly record struct Score(double Value, double Low, double High)
{
    /// <inheritdoc/>
    public override string ToString() =>
        $"{Text.Number(Value, "F3")} ({Text.Number(Low, "F3")} to {Text.Number(High, "F3")})";

    internal static Score Of(double value, IEnumerable<double> resamples) =>
        resamples.Where(double.IsFinite).DefaultIfEmpty(value).ToArray() is var finite
            ? new(value, Quantiles.Of(finite, 0.025), Quantiles.Of(finite, 0.975))
            : default;
}

/// <summary>One pipeline, or one baseline, under one protocol.</summary>
public sealed class Evaluation
{
    internal const string Pooled = "balanced_accuracy_pooled",
        PerSource = "balanced_accuracy_per_source",
        NoLearner = "none",
        Majority = "majority",
        SourceOnly = "source-only";

    private readonly Dictionary<string, (double Value, double[] Resamples)> _metrics;

    internal Evaluation(
        string set,
        string learner,
        Protocol protocol,
        int[] folds,
        Prediction[] predictions,
        Scorer scorer
    )
    {
        (Set, Learner, Protocol, Folds, Predictions, _metrics) = (
            set,
            learner,
            protocol,
            folds,
            predictions,
            scorer.Score(predictions)
        );
        Scores = _metrics.ToDictionary(
            metric => metric.Key,
            metric => Score.Of(metric.Value.Value, metric.Value.Resamples)
        );
    }

    /// <summary>The feature set's name, or <c>majority</c> or <c>source-only</c> for a baseline.</summary>
    public string Set { get; }

    /// <summary>The learner's name, or <c>none</c> for a baseline.</summary>
    public string Learner { get; }

    /// <summary>How the records were split.</summary>
    public Protocol Protocol { get; }

    /// <summary>One for each labelled record, made while that record was held out.</summary>
    public IReadOnlyList<Prediction> Predictions { get; }

    /// <summary>The metrics by their names in <c>scores.csv</c>. An unsure answer counts as wrong, except in the challenge's score.</summary>
    public IReadOnlyDictionary<string, Score> Scores { get; }

    /// <summary>The balanced accuracy that suits the protocol: per source when a source is left out, otherwise pooled.</summary>
    public Score BalancedAccuracy => Scores[MainMetric];

    /// <summary>How much the AUC of the test folds falls when each group of features is shuffled. Empty for a baseline, and under all but the comparison's main protocol.</summary>
    public IReadOnlyDictionary<string, Score> Importance { get; internal init; } = new Dictionary<string, Score>();

    internal IReadOnlyList<int> Folds { get; }

    internal bool IsBaseline => Learner == NoLearner;

    internal string Name => IsBaseline ? Set : $"{Set}, {Learner}";

    internal double[] Resamples => _metrics[MainMetric].Resamples;

    private string MainMetric => Protocol == Protocol.BySource && Scores.ContainsKey(PerSource) ? PerSource : Pooled;

    /// <inheritdoc/>
    public override string ToString() => $"{Name}, by {Protocol}: {BalancedAccuracy}";
}
