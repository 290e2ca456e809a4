namespace Pcg;

/// <summary>Spearman's rank correlation.</summary>
public static class Spearman
{
    /// <summary>Pearson's correlation of the ranks, from −1 to 1; null if either sample is constant. SciPy: <c>spearmanr</c>.</summary>
    public static double? Correlation(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Require.Pairs(first, second);
        static double[] Centred(ReadOnlySpan<double> values) =>
            Ranks.Of(values).Ranks is var ranks
                ? Array.ConvertAll(ranks, rank => rank - ((ranks.Length + 1) / 2.0))
                : [];
        double[] x = Centred(first),
            y = Centred(second);
        return Math.Sqrt(Sums.OfSquares(x) * Sums.OfSquares(y)) is > 0 and var scale ? Sums.Dot(x, y) / scale : null;
    }
}
