namespace Pcg.Learning;

/// <summary>
/// Scores predictions on the records, and on a fixed series of bootstrap resamples of whole subjects within each source. Every pipeline
/// meets the same resamples, so their differences are paired.
/// </summary>
internal sealed class Scorer
{
    private const int ResampleCount = 1000;

    private readonly IReadOnlyList<Case> _cases;
    private readonly IReadOnlyList<(bool? Noisy, bool Usable)> _quality;
    private readonly string[] _sources;
    private readonly int[] _sourceOf;

    /// <summary>How often each record counts: first once, then in each resample.</summary>
    private readonly ushort[][] _counts;

    /// <param name="cases">The records.</param>
    /// <param name="quality">For each, the publishers' noisy flag and our own judgement.</param>
    /// <param name="seed">The seed of the resamples.</param>
    public Scorer(IReadOnlyList<Case> cases, IReadOnlyList<(bool? Noisy, bool Usable)> quality, int seed)
    {
        (_cases, _quality) = (cases, quality);
        _sources = [.. cases.Select(item => item.Source).Distinct().Order(StringComparer.Ordinal)];
        _sourceOf = [.. cases.Select(item => Array.IndexOf(_sources, item.Source))];
        int[][][] groupsOfSource =
        [
            .. cases
                .Index()
                .GroupBy(item => item.Item.Group, item => item.Index)
                .GroupBy(group => _sourceOf[group.First()], group => group.ToArray())
                .Select(source => source.ToArray()),
        ];
        var random = Seeds.Stream(seed, 71);
        ushort[] Resample()
        {
            var counts = new ushort[cases.Count];
            foreach (
                int record in groupsOfSource.SelectMany(groups =>
                    groups.SelectMany(_ => groups[random.Next(groups.Length)])
                )
            )
            {
                counts[record]++;
            }

            return counts;
        }

        _counts =
        [
            [.. cases.Select(_ => (ushort)1)],
            .. Enumerable.Range(0, ResampleCount).Select(_ => Resample()),
        ];
    }

    /// <summary>Each metric that the records define, with its value in each resample. That is NaN where a resample lacks a class.</summary>
    public Dictionary<string, (double Value, double[] Resamples)> Score(Prediction[] predictions)
    {
        bool[] right = [.. predictions.Select((prediction, i) => prediction.Predicted == _cases[i].Label)];

        // In the challenge's score a poor recording is answered "unsure", which is right if it is noisy and wrong if it is clean.
        bool[] rewarded =
        [
            .. predictions.Select(
                (prediction, i) =>
                    prediction.Predicted is null || !_quality[i].Usable ? _quality[i].Noisy == true : right[i]
            ),
        ];
        int[][] ties =
        [
            .. predictions
                .Index()
                .GroupBy(item => item.Item.ProbabilityAbnormal ?? 0.5, item => item.Index)
                .OrderBy(tied => tied.Key)
                .Select(tied => tied.ToArray()),
        ];
        string[] names =
        [
            Evaluation.Pooled,
            Evaluation.PerSource,
            "auc",
            "sensitivity",
            "specificity",
            "challenge_score",
            .. _sources.Length > 1 ? _sources.Select(source => $"balanced_accuracy_source_{source}") : [],
        ];
        double[][] values = [.. _counts.Select(counts => Metrics(counts, right, rewarded, ties))];
        return names
            .Index()
            .Where(metric => double.IsFinite(values[0][metric.Index]))
            .ToDictionary(
                metric => metric.Item,
                metric => (values[0][metric.Index], values.Skip(1).Select(resample => resample[metric.Index]).ToArray())
            );
    }

    private double[] Metrics(ushort[] counts, bool[] right, bool[] rewarded, int[][] ties)
    {
        double[][] total = [new double[_sources.Length], new double[_sources.Length]],
            hits = [new double[_sources.Length], new double[_sources.Length]];
        double[] rewards = new double[2];
        double wins = 0,
            normalBelow = 0;
        foreach (int[] tied in ties)
        {
            double normal = 0,
                abnormal = 0;
            foreach (int i in tied)
            {
                int label = (int)_cases[i].Label;
                total[label][_sourceOf[i]] += counts[i];
                hits[label][_sourceOf[i]] += right[i] ? counts[i] : 0;
                rewards[label] += rewarded[i] ? counts[i] : 0;
                (normal, abnormal) = label == 0 ? (normal + counts[i], abnormal) : (normal, abnormal + counts[i]);
            }

            wins += abnormal * (normalBelow + (normal / 2));
            normalBelow += normal;
        }

        // A source with one class has no balanced accuracy, and is left out of the mean.
        double specificity = hits[0].Sum() / total[0].Sum(),
            sensitivity = hits[1].Sum() / total[1].Sum();
        double[] bySource =
        [
            .. _sources.Select((_, s) => ((hits[0][s] / total[0][s]) + (hits[1][s] / total[1][s])) / 2),
        ];
        return
        [
            (sensitivity + specificity) / 2,
            bySource.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average(),
            wins / total[0].Sum() / total[1].Sum(),
            sensitivity,
            specificity,
            ((rewards[0] / total[0].Sum()) + (rewards[1] / total[1].Sum())) / 2,
            .. bySource,
        ];
    }
}
