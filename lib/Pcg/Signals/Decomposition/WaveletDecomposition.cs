namespace Pcg;

/// <summary>
/// The discrete wavelet transform with Daubechies' orthonormal wavelet of four vanishing moments, and zeros beyond the
/// ends. The squares of its coefficients sum to those of the samples. PyWavelets: <c>wavedec(x, "db4", "zero")</c>.
/// </summary>
public sealed class WaveletDecomposition
{
    private const int MostLevels = 24;

    /// <summary>Daubechies, Ten Lectures on Wavelets (1992), table 6.1.</summary>
    private static readonly double[] LowPass =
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

    /// <summary>The quadrature mirror: the low-pass reversed, with every other sign changed.</summary>
    private static readonly double[] HighPass = [.. LowPass.Reverse().Select((tap, i) => i % 2 == 0 ? tap : -tap)];

    /// <summary>The zeros before the samples, so that the first coefficient reaches the first two of them.</summary>
    private static readonly int Margin = LowPass.Length - 2;

    private readonly int _length;
    private readonly double _rateHz;

    private WaveletDecomposition(IReadOnlyList<Signal> details, Signal approximation, int length, double rateHz)
    {
        Details = details;
        Approximation = approximation;
        _length = length;
        _rateHz = rateHz;
    }

    /// <summary>
    /// Each level's coefficients, finest first. Level j, which is <c>Details[j − 1]</c>, has 1 / 2ʲ of the signal's
    /// rate, and holds what lies between half its own rate and that rate.
    /// </summary>
    public IReadOnlyList<Signal> Details { get; }

    /// <summary>The coefficients of what lies below the last level.</summary>
    public Signal Approximation { get; }

    /// <summary>Splits a signal of any length into 1 to 24 levels, by Mallat's pyramid (1989).</summary>
    public static WaveletDecomposition Of(Signal signal, int levels = 5)
    {
        Require.InRange(levels, 1, MostLevels);
        var details = new List<Signal>();
        var approximation = signal;
        while (details.Count < levels)
        {
            double[] padded = [.. new double[Margin], .. approximation.Samples, .. new double[LowPass.Length]];
            int count = (approximation.Length + Margin + 1) / 2;
            double halfRateHz = approximation.RateHz / 2;
            details.Add(Signal.Own(FilterAndHalve(padded, HighPass, count), halfRateHz));
            approximation = Signal.Own(FilterAndHalve(padded, LowPass, count), halfRateHz);
        }

        return new WaveletDecomposition(details, approximation, signal.Length, signal.RateHz);
    }

    /// <summary>The same with other details, such as thresholded ones.</summary>
    /// <param name="change">It gets a level's coefficients and its number from 1, and gives as many back.</param>
    public WaveletDecomposition WithDetails(Func<Signal, int, IEnumerable<double>> change)
    {
        var changed = new List<Signal>();
        foreach (var details in Details)
        {
            int level = changed.Count + 1;
            double[] coefficients = [.. change(details, level)];
            if (coefficients.Length != details.Length)
            {
                throw new ArgumentException(
                    $"Level {level} has {details.Length} coefficients, but {coefficients.Length} were given back.",
                    nameof(change)
                );
            }

            changed.Add(new Signal(coefficients, details.RateHz));
        }

        return new WaveletDecomposition(changed, Approximation, _length, _rateHz);
    }

    /// <summary>The inverse transform. PyWavelets: <c>waverec</c>, cut to the signal's length.</summary>
    public Signal Reconstruct()
    {
        double[] samples = Approximation.ToArray();
        for (int level = Details.Count - 1; level >= 0; level--)
        {
            int finerLength = level > 0 ? Details[level - 1].Length : _length;
            samples = Merge(samples, Details[level].Samples, finerLength);
        }

        return Signal.Own(samples, _rateHz);
    }

    private static double[] FilterAndHalve(double[] padded, double[] filter, int count)
    {
        var coefficients = new double[count];
        for (int i = 0; i < count; i++)
            coefficients[i] = Sums.Dot(filter, padded.AsSpan(2 * i));
        return coefficients;
    }

    /// <summary>Undoes one level. The transform is orthonormal, so its inverse is its transpose.</summary>
    private static double[] Merge(double[] approximation, ReadOnlySpan<double> details, int length)
    {
        var padded = new double[(2 * details.Length) + LowPass.Length];
        for (int i = 0; i < details.Length; i++)
        {
            for (int tap = 0; tap < LowPass.Length; tap++)
                padded[(2 * i) + tap] += (LowPass[tap] * approximation[i]) + (HighPass[tap] * details[i]);
        }

        return padded.AsSpan(Margin, length).ToArray();
    }
}
