namespace Pcg;

/// <summary>Spearman's rank correlation (1904).</summary>
/// <remarks>
/// Without ties it is 1 − 6 Σ d² / (n (n² − 1)), where d is the difference between the ranks of a pair.
/// </remarks>
/// <example>
/// Any rising curve gives 1. One swap of neighbours among five gives 1 − 6 · 2 / 120.
/// <code>
/// double[] x = [1, 2, 3, 4, 5];
/// Console.WriteLine($"{Spearman.Correlation(x, [1, 8, 27, 64, 125]):F1}"); // Prints: 1.0
/// Console.WriteLine($"{Spearman.Correlation(x, [1, 3, 2, 4, 5]):F1}"); // Prints: 0.9
/// </code>
/// </example>
public static class Spearman
{
    /// <summary>
    /// Pearson's correlation of the ranks, from −1 to 1; null if either sample is constant. SciPy: <c>spearmanr</c>.
    /// </summary>
    public static double? Correlation(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Require.Pairs(first, second);
        double[] x = CentredRanks(first);
        double[] y = CentredRanks(second);
        double scale = Math.Sqrt(Sums.OfSquares(x) * Sums.OfSquares(y));
        return scale > 0 ? Sums.Dot(x, y) / scale : null;
    }

    private static double[] CentredRanks(ReadOnlySpan<double> values)
    {
        double meanRank = (values.Length + 1) / 2.0;
        return Array.ConvertAll(Ranks.Of(values).Values, rank => rank - meanRank);
    }
}
