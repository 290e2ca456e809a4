using MathNet.Numerics;

namespace Pcg;

/// <summary>The entropies of <see cref="Complexity"/>, for samples that are not constant.</summary>
internal static class Entropies
{
    /// <summary>
    /// −ln(A / B), where B pairs of runs match for m samples, and A of them for m + 1. Null if none does.
    /// </summary>
    public static double? Sample(ReadOnlySpan<double> x, int m, double toleranceShare)
    {
        double tolerance = toleranceShare * Math.Sqrt(Moments.Of(x).PopulationVariance);
        long shortMatches = 0;
        long longMatches = 0;

        // Along one lag, a run of matching samples holds all the matches that end there. No branch depends on them.
        for (int lag = 1; lag < x.Length - m; lag++)
        {
            JobHost.StopIfAsked();
            var later = x[lag..];
            int run = 0;
            for (int i = 0; i < later.Length; i++)
            {
                // A short match counts only if it has a next sample to be tried on.
                shortMatches += run >= m ? 1 : 0;
                int isNear = Math.Abs(x[i] - later[i]) <= tolerance ? 1 : 0;
                run = isNear * (run + 1);
                longMatches += run > m ? 1 : 0;
            }
        }

        return longMatches > 0 ? Math.Log((double)shortMatches / longMatches) : null;
    }

    /// <summary>Of two equal samples, the earlier counts as the lower.</summary>
    public static double? Permutation(ReadOnlySpan<double> x, int length)
    {
        if (x.Length < length)
            return null;

        var counts = new double[(int)SpecialFunctions.Factorial(length)];
        for (int start = 0; start + length <= x.Length; start++)
            counts[NumberOfOrder(x.Slice(start, length))]++;
        return Shares.RelativeEntropy(counts);
    }

    /// <summary>Over the bins above 0 Hz, after padding to a power of two.</summary>
    public static double Spectral(Signal signal)
    {
        int length = FourierPlan.PaddedLength(signal.Length);
        var bins = FourierTransform.Of(signal.LessItsMean().Samples, length)[1..((length / 2) + 1)];
        return Shares.RelativeEntropy(Array.ConvertAll(bins, bin => bin.MagnitudeSquared()));
    }

    /// <summary>Lehmer's code: each sample's count of lower ones after it is a digit in the factorial base.</summary>
    private static int NumberOfOrder(ReadOnlySpan<double> pattern)
    {
        int number = 0;
        for (int i = 0; i < pattern.Length; i++)
        {
            int lowerAfter = 0;
            foreach (double later in pattern[(i + 1)..])
                lowerAfter += later < pattern[i] ? 1 : 0;
            number = (number * (pattern.Length - i)) + lowerAfter;
        }

        return number;
    }
}
