namespace Pcg;

/// <summary>Measures of weights, such as powers, that are taken as shares of their sum. That must be above 0.</summary>
internal static class Shares
{
    /// <summary>Σ p x.</summary>
    public static double Centre(ReadOnlySpan<double> weights, Func<int, double> placeOf)
    {
        double sum = 0;
        for (int i = 0; i < weights.Length; i++)
            sum += weights[i] * placeOf(i);
        return sum / Sums.Of(weights);
    }

    /// <summary>√(Σ p (x − centre)²).</summary>
    public static double Spread(ReadOnlySpan<double> weights, Func<int, double> placeOf)
    {
        double centre = Centre(weights, placeOf);
        return Math.Sqrt(Centre(weights, i => (placeOf(i) - centre) * (placeOf(i) - centre)));
    }

    /// <summary>−Σ p ln p over its ceiling, the log of their count: from 0 to 1.</summary>
    public static double RelativeEntropy(ReadOnlySpan<double> weights)
    {
        double total = Sums.Of(weights);
        double entropy = 0;
        foreach (double weight in weights)
        {
            double share = weight / total;
            if (share > 0)
                entropy -= share * Math.Log(share);
        }

        return weights.Length > 1 ? entropy / Math.Log(weights.Length) : 0;
    }
}
