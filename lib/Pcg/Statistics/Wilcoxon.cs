using MathNet.Numerics;

namespace Pcg;

/// <summary>Wilcoxon's two-sided tests (1945) by the normal approximation with tie correction, which wants some 15 values or more.</summary>
public static class Wilcoxon
{
    /// <summary>
    /// Whether two independent samples differ in location, with continuity correction. The statistic is Mann and Whitney's U of
    /// <paramref name="first"/>. MATLAB: <c>ranksum</c>; SciPy: <c>mannwhitneyu(method="asymptotic")</c>.
    /// </summary>
    public static TestResult RankSum(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Require.TwoSamples(first, second);
        var (ranks, ties) = Ranks.Of([.. first, .. second]);
        double m = first.Length,
            n = second.Length,
            all = m + n;
        double u = Sums.Of(ranks.AsSpan(0, first.Length)) - (m * (m + 1) / 2);
        double variance = m * n / 12 * (all + 1 - (ties / (all * (all - 1))));
        return new TestResult(u, TwoSided(Math.Abs(u - (m * n / 2)) - 0.5, variance));
    }

    /// <summary>
    /// Whether paired values differ, without continuity correction. Equal pairs are left out. The statistic is the sum of the ranks
    /// where <paramref name="first"/> is the greater. MATLAB: <c>signrank</c>; SciPy: <c>wilcoxon(method="approx")</c>.
    /// </summary>
    public static TestResult SignedRank(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Require.Pairs(first, second);
        double[] differences =
        [
            .. first.ToArray().Zip(second.ToArray(), (a, b) => a - b).Where(difference => difference != 0),
        ];
        var (ranks, ties) = Ranks.Of(Array.ConvertAll(differences, Math.Abs));
        double n = differences.Length,
            positive = ranks.Where((_, i) => differences[i] > 0).Sum();
        double variance = (n * (n + 1) * ((2 * n) + 1) / 24) - (ties / 48);
        return new TestResult(positive, TwoSided(Math.Abs(positive - (n * (n + 1) / 4)), variance));
    }

    // erfc keeps its precision far into the tail, where 1 − Φ(z) would be 0.
    private static double TwoSided(double distance, double variance) =>
        distance > 0 ? SpecialFunctions.Erfc(distance / Math.Sqrt(2 * variance)) : 1;
}
