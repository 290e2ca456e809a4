namespace Pcg;

/// <summary>Quantiles by linear interpolation between the sorted values. NumPy: <c>quantile</c>.</summary>
public static class Quantiles
{
    /// <summary>The middle value, or the mean of the middle two.</summary>
    /// <inheritdoc cref="Of(IEnumerable{double}, double)" path="/exception"/>
    public static double Median(IEnumerable<double> values) => Of(values, 0.5);

    /// <summary>The value at place share · (n − 1) of the n sorted ones. As in NumPy, any NaN gives NaN.</summary>
    /// <param name="values">One or more, in any order.</param>
    /// <param name="share">From 0 for the least to 1 for the greatest.</param>
    /// <exception cref="AnalysisException">There is no value.</exception>
    public static double Of(IEnumerable<double> values, double share) => OfSorted(Sorted(values), share);

    /// <summary>A quantile for each share, from one sort.</summary>
    /// <inheritdoc cref="Of(IEnumerable{double}, double)" path="/exception"/>
    public static double[] Of(IEnumerable<double> values, IEnumerable<double> shares)
    {
        double[] sorted = Sorted(values);
        return [.. shares.Select(share => OfSorted(sorted, share))];
    }

    private static double[] Sorted(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        if (sorted.Length == 0)
            throw new AnalysisException("a quantile needs at least one value");

        Array.Sort(sorted);
        return sorted;
    }

    private static double OfSorted(double[] sorted, double share)
    {
        Require.InRange(share, 0, 1);

        // NaN sorts first.
        if (double.IsNaN(sorted[0]))
            return double.NaN;

        double place = share * (sorted.Length - 1);
        int below = (int)place;
        if (below == sorted.Length - 1)
            return sorted[below];

        double step = sorted[below + 1] - sorted[below];
        return sorted[below] + ((place - below) * step);
    }
}
