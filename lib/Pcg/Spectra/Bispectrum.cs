using System.Numerics;
using System.Numerics.Tensors;
using FftFlat;

namespace Pcg;

/// <summary>B(f1, f2) = E[X(f1) X(f2) X*(f1 + f2)]: large where three frequencies keep their phases locked from frame to frame.</summary>
public sealed class Bispectrum
{
    private const int MaxFftLength = 1 << 20, MaxBins = 8192;

    private readonly TripleProducts _sums;

    private Bispectrum(TripleProducts sums, int maxBin, double binHz, int frameCount) =>
        (_sums, MaxBin, BinHz, FrameCount) = (sums, maxBin, binHz, frameCount);

    /// <summary>The largest f1 + f2 that was computed, in bins.</summary>
    public int MaxBin { get; }

    /// <summary>The width of a bin: the rate over the FFT's length.</summary>
    public double BinHz { get; }

    /// <summary>How many frames were averaged.</summary>
    public int FrameCount { get; }

    /// <summary>Where the magnitude is greatest, with f1 ≥ f2.</summary>
    public (double F1Hz, double F2Hz) Peak
    {
        get
        {
            var (bin1, bin2) = Region().MaxBy(point => this[point.Bin1, point.Bin2].Magnitude);
            return (bin1 * BinHz, bin2 * BinHz);
        }
    }

    /// <summary>The value at two bins, in either order, whose sum is at most <see cref="MaxBin"/>.</summary>
    public Complex this[int bin1, int bin2]
    {
        get
        {
            Require.InRange(bin1, 0, MaxBin);
            Require.InRange(bin2, 0, MaxBin - bin1);
            return _sums[Math.Max(bin1, bin2), Math.Min(bin1, bin2)] / FrameCount;
        }
    }

    /// <summary>
    /// The direct estimate. Each frame loses its mean, gets no window, and has its FFT divided by its length; then the complex
    /// products are averaged. HOSA: <c>bispecd</c> with no smoothing.
    /// </summary>
    /// <param name="frames">One or more signals of one rate, none longer than the FFT.</param>
    /// <param name="fftLength">A power of two.</param>
    /// <param name="maxFrequencyHz">The largest f1 + f2 wanted. The default, and the limit, is half the rate.</param>
    /// <exception cref="AnalysisException">There is no frame.</exception>
    public static Bispectrum Direct(IReadOnlyList<Signal> frames, int fftLength = 512, double? maxFrequencyHz = null)
    {
        if (!BitOperations.IsPow2(Require.InRange(fftLength, 4, MaxFftLength)))
            throw new ArgumentException($"fftLength must be a power of two, but is {fftLength}.", nameof(fftLength));
        if (frames.Count == 0)
            throw new AnalysisException("a bispectrum needs at least one frame");

        double rateHz = frames[0].RateHz, binHz = rateHz / fftLength;
        int maxBin = (int)Math.Min(fftLength / 2, Require.Positive(maxFrequencyHz ?? rateHz, nameof(maxFrequencyHz)) / binHz);
        if (maxBin is < 2 or > MaxBins)
            throw new ArgumentException($"From 2 to {MaxBins} bins must lie below maxFrequencyHz, but {maxBin} do.", nameof(maxFrequencyHz));

        var sums = new TripleProducts(maxBin);
        var fft = new RealFourierTransform(fftLength);
        var buffer = new double[fftLength + 2];
        foreach (var frame in frames)
        {
            if (frame.RateHz != rateHz || frame.Length > fftLength)
                throw new ArgumentException($"Frames must share a rate and have at most {fftLength} samples, but one is {frame}.", nameof(frames));
            TensorPrimitives.Subtract(frame.Samples, Sums.Of(frame.Samples) / frame.Length, buffer);
            buffer.AsSpan(frame.Length).Clear();
            var spectrum = fft.Forward(buffer);
            spectrum[0] = 0; // Only round-off is left of the mean.
            sums.Add(spectrum, 1.0 / frame.Length);
        }

        return new Bispectrum(sums, maxBin, binHz, frames.Count);
    }

    /// <summary>The points that symmetry does not repeat, 0 ≤ f2 ≤ f1, in the order of rising f2.</summary>
    internal IEnumerable<(int Bin1, int Bin2)> Region()
    {
        for (int bin2 = 0; 2 * bin2 <= MaxBin; bin2++)
        {
            for (int bin1 = bin2; bin1 + bin2 <= MaxBin; bin1++)
                yield return (bin1, bin2);
        }
    }
}
