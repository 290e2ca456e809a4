namespace Pcg;

/// <summary>The receiver operating characteristic of a score that should be higher for positives.</summary>
public static class Roc
{
    /// <summary>The area under the curve: the chance that a positive outscores a negative, a tie counting half.</summary>
    public static double Area(ReadOnlySpan<double> positives, ReadOnlySpan<double> negatives) =>
        Wilcoxon.RankSum(positives, negatives).Statistic / positives.Length / negatives.Length;

    /// <summary>The curve from (0, 0) to (1, 1), with a point for each distinct score. scikit-learn: <c>roc_curve(drop_intermediate=False)</c>.</summary>
    public static IReadOnlyList<(double FalsePositiveRate, double TruePositiveRate)> Curve(
        ReadOnlySpan<double> positives,
        ReadOnlySpan<double> negatives
    )
    {
        Require.TwoSamples(positives, negatives);
        var scores = positives
            .ToArray()
            .Select(score => (Score: score, Positive: true))
            .Concat(negatives.ToArray().Select(score => (Score: score, Positive: false)));
        List<(double, double)> points = [(0, 0)];
        double hits = 0,
            alarms = 0;
        foreach (
            var tied in scores.GroupBy(item => item.Score, item => item.Positive).OrderByDescending(tied => tied.Key)
        )
        {
            points.Add(
                (
                    (alarms += tied.Count(positive => !positive)) / negatives.Length,
                    (hits += tied.Count(positive => positive)) / positives.Length
                )
            );
        }

        return points;
    }
}
