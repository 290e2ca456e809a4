namespace Pcg.Learning;

/// <summary>
/// A metric on the records, and in each resample of them. It is NaN in a resample that lacks a class.
/// </summary>
internal sealed record ResampledMetric(double Value, double[] Resamples)
{
    public Score ToScore() => Score.Of(Value, Resamples);
}

/// <summary>
/// Scores predictions on the records, and on a fixed series of bootstrap resamples of whole subjects within each
/// source. Every pipeline meets the same resamples, so their differences are paired.
/// </summary>
internal sealed class Scorer
{
    private const int ResampleCount = 1000;

    /// <summary>Where a record without any feature ranks, for the AUC.</summary>
    private const double NoOpinion = 0.5;

    private readonly Dataset _labelled;
    private readonly IReadOnlyList<bool> _isUsable;
    private readonly string[] _sources;

    /// <summary>For each resample, how often each record is in it.</summary>
    private readonly ushort[][] _resamples;

    /// <param name="labelled">The records.</param>
    /// <param name="isUsable">For each, our own judgement of its quality.</param>
    /// <param name="seed">The seed of the resamples.</param>
    public Scorer(Dataset labelled, IReadOnlyList<bool> isUsable, int seed)
    {
        _labelled = labelled;
        _isUsable = isUsable;
        Case[] cases = [.. labelled.Select(Case.Of)];
        _sources = [.. cases.Select(item => item.Source).Distinct().Order(StringComparer.Ordinal)];

        var resamples = Bootstrap.Resamples(
            Enumerable.Range(0, cases.Length),
            subjectOf: record => cases[record].Group,
            stratumOf: record => cases[record].Source,
            ResampleCount,
            Seeds.Derive(seed, Streams.ScoreBootstrap)
        );
        _resamples = [.. resamples.Select(Counts)];
    }

    /// <summary>Each metric that the records define, by its name.</summary>
    public Dictionary<string, ResampledMetric> Score(Prediction[] predictions)
    {
        Answer[][] ranked =
        [
            .. predictions
                .Select(AnswerOf)
                .GroupBy(answer => predictions[answer.Record].ProbabilityAbnormal ?? NoOpinion)
                .OrderBy(tied => tied.Key)
                .Select(tied => tied.ToArray()),
        ];
        var whole = new AnswerTally(ranked, Counts(Enumerable.Range(0, predictions.Length)), _sources.Length);
        AnswerTally[] resampled = [.. _resamples.Select(counts => new AnswerTally(ranked, counts, _sources.Length))];

        var metrics = new Dictionary<string, ResampledMetric>();
        foreach (var (name, measure) in Metrics())
        {
            if (double.IsFinite(measure(whole)))
                metrics[name] = new ResampledMetric(measure(whole), [.. resampled.Select(measure)]);
        }

        return metrics;
    }

    private IEnumerable<(string Name, Func<AnswerTally, double> Measure)> Metrics()
    {
        yield return (MetricNames.BalancedAccuracyPooled, tally => tally.BalancedAccuracy);
        yield return (MetricNames.BalancedAccuracyPerSource, tally => tally.MeanOverSources);
        yield return (MetricNames.Auc, tally => tally.Auc);
        yield return (MetricNames.Sensitivity, tally => tally.Sensitivity);
        yield return (MetricNames.Specificity, tally => tally.Specificity);
        yield return (MetricNames.ChallengeScore, tally => tally.ChallengeScore);
        if (_sources.Length == 1)
            yield break;

        foreach (var (index, source) in _sources.Index())
            yield return (MetricNames.BalancedAccuracyInSource + source, tally => tally.BalancedAccuracyIn(index));
    }

    private Answer AnswerOf(Prediction prediction, int record)
    {
        var recording = _labelled[record];
        bool isRight = prediction.Predicted == recording.Label;

        // In the challenge a poor recording is answered "unsure", which is right only if its publishers call it noisy.
        bool isUnsure = prediction.Predicted is null || !_isUsable[record];
        bool isRewarded = isUnsure ? recording.IsNoisy == true : isRight;

        int source = Array.IndexOf(_sources, recording.Source ?? "");
        return new Answer(record, source, recording.Label!.Value, isRight, isRewarded);
    }

    private ushort[] Counts(IEnumerable<int> records)
    {
        var counts = new ushort[_labelled.Count];
        foreach (int record in records)
            counts[record]++;
        return counts;
    }
}
