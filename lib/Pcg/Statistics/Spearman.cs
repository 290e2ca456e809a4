namespace Pcg;

/// <summary>Spearman's rank correlation.</summary>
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
