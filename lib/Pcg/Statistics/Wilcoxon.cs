using MathNet.Numerics;

namespace Pcg;

/// <summary>
/// Wilcoxon's two-sided tests (1945) by the normal approximation with tie correction, which wants some 15 values or
/// more.
/// </summary>
public static class Wilcoxon
{
    private const double ContinuityCorrection = 0.5;

    /// <summary>
    /// Whether two independent samples differ in location, with continuity correction. The statistic is Mann and
    /// Whitney's U of <paramref name="first"/>. MATLAB: <c>ranksum</c>;
    /// SciPy: <c>mannwhitneyu(method="asymptotic")</c>.
    /// </summary>
    public static TestResult RankSum(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Require.TwoSamples(first, second);
        var (ranks, ties) = Ranks.Of([.. first, .. second]);
        double m = first.Length;
        double n = second.Length;
        double all = m + n;

        double firstRankSum = Sums.Of(ranks.AsSpan(0, first.Length));
        double u = firstRankSum - (m * (m + 1) / 2);
        double mean = m * n / 2;
        double variance = m * n / 12 * (all + 1 - (ties / (all * (all - 1))));
        return new TestResult(u, TwoSided(Math.Abs(u - mean) - ContinuityCorrection, variance));
    }

    /// <summary>
    /// Whether paired values differ, without continuity correction. Equal pairs are left out. The statistic is the sum
    /// of the ranks where <paramref name="first"/> is the greater. MATLAB: <c>signrank</c>;
    /// SciPy: <c>wilcoxon(method="approx")</c>.
    /// </summary>
    public static TestResult SignedRank(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Require.Pairs(first, second);
        double[] differences = NonZeroDifferences(first, second);
        var (ranks, ties) = Ranks.Of(Array.ConvertAll(differences, Math.Abs));
        double positiveRankSum = 0;
        for (int i = 0; i < differences.Length; i++)
        {
            if (differences[i] > 0)
                positiveRankSum += ranks[i];
        }

        double n = differences.Length;
        double mean = n * (n + 1) / 4;
        double variance = (n * (n + 1) * ((2 * n) + 1) / 24) - (ties / 48);
        return new TestResult(positiveRankSum, TwoSided(Math.Abs(positiveRankSum - mean), variance));
    }

    private static double[] NonZeroDifferences(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        var differences = new List<double>();
        for (int i = 0; i < first.Length; i++)
        {
            double difference = first[i] - second[i];
            if (difference != 0)
                differences.Add(difference);
        }

        return [.. differences];
    }

    // erfc keeps its precision far into the tail, where 1 − Φ(z) would be 0.
    private static double TwoSided(double distance, double variance) =>
        distance > 0 ? SpecialFunctions.Erfc(distance / Math.Sqrt(2 * variance)) : 1;
}
