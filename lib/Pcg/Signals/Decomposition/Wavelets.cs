namespace Pcg;

/// <summary>The discrete wavelet transform with Daubechies' orthonormal wavelet of four vanishing moments (db4). It keeps energy.</summary>
internal static class Wavelets
{
    /// <summary>Daubechies, Ten Lectures on Wavelets (1992), table 6.1.</summary>
    private static readonly double[] Low =
    [
        0.2303778133088965,
        0.7148465705529157,
        0.6308807679298589,
        -0.027983769416859854,
        -0.18703481171909309,
        0.030841381835560764,
        0.0328830116668852,
        -0.010597401785069032,
    ];

    private static readonly double[] High = [.. Low.Reverse().Select((tap, i) => i % 2 == 0 ? tap : -tap)];

    /// <summary>The details from the finest on, then the last approximation. There are zeros beyond the ends.</summary>
    public static double[][] Forward(double[] samples, int levels)
    {
        int margin = Low.Length - 2,
            count = (samples.Length + margin + 1) / 2;
        double[] padded = [.. new double[margin], .. samples, .. new double[Low.Length]],
            details = new double[count],
            approximation = new double[count];
        for (int i = 0; i < count; i++)
        {
            (approximation[i], details[i]) = (
                Sums.Dot(Low, padded.AsSpan(2 * i)),
                Sums.Dot(High, padded.AsSpan(2 * i))
            );
        }

        return levels == 1 ? [details, approximation] : [details, .. Forward(approximation, levels - 1)];
    }

    /// <summary>Undoes <see cref="Forward"/> for a signal of that length.</summary>
    public static double[] Inverse(ReadOnlySpan<double[]> levels, int length)
    {
        double[] details = levels[0],
            approximation = levels.Length == 2 ? levels[1] : Inverse(levels[1..], details.Length),
            padded = new double[(2 * details.Length) + Low.Length];
        for (int i = 0; i < details.Length; i++)
        {
            for (int tap = 0; tap < Low.Length; tap++)
                padded[(2 * i) + tap] += (Low[tap] * approximation[i]) + (High[tap] * details[i]);
        }

        return padded.AsSpan(Low.Length - 2, length).ToArray();
    }
}
