using System.Numerics;
using System.Numerics.Tensors;

namespace Pcg;

/// <summary>The checked settings of a higher-order spectrum, and the spectra of its frames.</summary>
internal sealed class FrameSpectra
{
    private const int MaxFftLength = 1 << 20,
        MaxBins = 8192;

    private readonly IReadOnlyList<Signal> _frames;
    private readonly int _fftLength;

    public FrameSpectra(IReadOnlyList<Signal> frames, int fftLength, double? maxFrequencyHz, bool framesMustFit = true)
    {
        if (!BitOperations.IsPow2(Require.InRange(fftLength, 4, MaxFftLength)))
            throw new ArgumentException($"fftLength must be a power of two, but is {fftLength}.", nameof(fftLength));
        if (frames.Count == 0)
            throw new AnalysisException("a bispectrum needs at least one frame");
        if (
            frames.FirstOrDefault(frame =>
                frame.RateHz != frames[0].RateHz || (framesMustFit && frame.Length > fftLength)
            ) is
            { } odd
        )
        {
            throw new ArgumentException(
                $"Frames must share a rate and have at most {fftLength} samples, but one is {odd}.",
                nameof(frames)
            );
        }

        (_frames, _fftLength, BinHz) = (frames, fftLength, frames[0].RateHz / fftLength);
        MaxBin = (int)
            Math.Min(
                fftLength / 2,
                Require.Positive(maxFrequencyHz ?? frames[0].RateHz, nameof(maxFrequencyHz)) / BinHz
            );
        if (MaxBin is < 2 or > MaxBins)
        {
            throw new ArgumentException(
                $"From 2 to {MaxBins} bins must lie below maxFrequencyHz, but {MaxBin} do.",
                nameof(maxFrequencyHz)
            );
        }
    }

    public int MaxBin { get; }

    public double BinHz { get; }

    /// <summary>Gives the FFT of each frame without its mean, and 1 over the frame's length. The spectrum's buffer is reused.</summary>
    public void ForEach(Action<ReadOnlySpan<Complex>, double> use)
    {
        var fft = FftPlans.ForReal(_fftLength);
        var buffer = new double[_fftLength + 2];
        foreach (var frame in _frames)
        {
            TensorPrimitives.Subtract(frame.Samples, Sums.Of(frame.Samples) / frame.Length, buffer);
            buffer.AsSpan(frame.Length).Clear();
            var spectrum = fft.Forward(buffer);
            spectrum[0] = 0; // Only round-off is left of the mean.
            use(spectrum, 1.0 / frame.Length);
        }
    }
}
