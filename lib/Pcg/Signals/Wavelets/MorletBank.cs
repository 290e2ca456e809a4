using System.Numerics;

namespace Pcg;

/// <summary>
/// Morlet wavelets as filters: at s = ω₀ / (2π f), the gain at ω > 0 is 2 (exp(−(sω − ω₀)² / 2) − κ exp(−(sω)² / 2)),
/// where κ = exp(−ω₀² / 2) makes it 0 at 0 Hz. A tone at f keeps its amplitude. The signal is taken in overlapping
/// blocks, so the time is linear in its length.
/// </summary>
/// <param name="frequenciesHz">The middle of each wavelet.</param>
/// <param name="omega0">ω₀: the radians of the wave within one standard deviation of its envelope.</param>
internal sealed class MorletBank(double[] frequenciesHz, double omega0)
{
    /// <summary>
    /// A wavelet is taken to end this many standard deviations from its middle, in time and frequency.
    /// </summary>
    private const double Reach = 5;

    /// <summary>A block is at least this many times as long as each of its two margins.</summary>
    private const int BlockOverMargin = 8;

    /// <summary>From the lowest up, evenly in octaves, as far as the highest.</summary>
    public static double[] Frequencies(double lowestHz, double highestHz, int perOctave)
    {
        const double Slack = 1e-9;
        int count = 1 + (int)Math.Floor((perOctave * Math.Log2(highestHz / lowestHz)) + Slack);
        return
        [
            .. Enumerable.Range(0, Math.Max(0, count)).Select(step => lowestHz * Math.Pow(2, (double)step / perOctave)),
        ];
    }

    /// <summary>The magnitude of each wavelet's output, with zeros beyond the signal's ends.</summary>
    /// <param name="signal">The input.</param>
    /// <param name="step">Only every so many samples are given. It is a power of two.</param>
    public Signal[] Magnitudes(Signal signal, int step = 1)
    {
        double longestScale = ScaleOf(frequenciesHz.Min());
        int margin = step * (int)Math.Ceiling(Reach * longestScale * signal.RateHz / step);
        int blockLength = FourierPlan.PaddedLength(Math.Min(BlockOverMargin * margin, signal.Length + (2 * margin)));
        int keptLength = blockLength - (2 * margin);

        Gains[] gains = Array.ConvertAll(frequenciesHz, hz => GainsOf(hz, signal.RateHz, blockLength));
        int outputLength = ((signal.Length - 1) / step) + 1;
        double[][] rows = Array.ConvertAll(gains, _ => GC.AllocateUninitializedArray<double>(outputLength));

        var block = new double[blockLength + 2];
        var output = new Complex[blockLength / step];
        for (int start = 0; start < signal.Length; start += keptLength)
        {
            JobHost.StopIfAsked();
            FillBlock(block, signal.Samples, first: start - margin);
            var spectrum = FftPlans.ForReal(blockLength).Forward(block);
            int count = Math.Min(keptLength / step, outputLength - (start / step));
            for (int row = 0; row < rows.Length; row++)
            {
                Filter(spectrum, gains[row], output);
                SetMagnitudes(rows[row].AsSpan(start / step, count), output.AsSpan(margin / step));
            }
        }

        return Array.ConvertAll(rows, row => Signal.Own(row, signal.RateHz / step));
    }

    private static void FillBlock(double[] block, ReadOnlySpan<double> samples, int first)
    {
        Array.Clear(block);
        int from = Math.Max(0, first);
        int to = Math.Min(samples.Length, first + block.Length - 2);
        samples[from..to].CopyTo(block.AsSpan(from - first));
    }

    /// <summary>
    /// The inverse transform of the product. Folding the bins onto a shorter transform skips samples of the output.
    /// The inverse is taken as the forward transform of the conjugate, which has the same magnitude.
    /// </summary>
    private static void Filter(ReadOnlySpan<Complex> spectrum, Gains gains, Complex[] output)
    {
        Array.Clear(output);
        int foldMask = output.Length - 1;
        for (int i = 0; i < gains.Values.Length; i++)
        {
            int bin = gains.FirstBin + i;
            output[bin & foldMask] += gains.Values[i] * Complex.Conjugate(spectrum[bin]);
        }

        FftPlans.ForComplex(output.Length).Forward(output);
    }

    private static void SetMagnitudes(Span<double> magnitudes, ReadOnlySpan<Complex> values)
    {
        for (int i = 0; i < magnitudes.Length; i++)
            magnitudes[i] = Math.Sqrt((values[i].Real * values[i].Real) + (values[i].Imaginary * values[i].Imaginary));
    }

    private static double Bell(double x) => Math.Exp(-x * x / 2);

    /// <summary>The standard deviation of a wavelet's envelope, in seconds.</summary>
    private double ScaleOf(double hz) => omega0 / (Math.Tau * hz);

    /// <summary>The gains include the inverse transform's 1 / N.</summary>
    private Gains GainsOf(double hz, double rateHz, int blockLength)
    {
        double scaledOmegaPerBin = ScaleOf(hz) * Math.Tau * rateHz / blockLength;
        int firstBin = (int)Math.Max(0, (omega0 - Reach) / scaledOmegaPerBin);
        int lastBin = (int)Math.Min(blockLength / 2, (omega0 + Reach) / scaledOmegaPerBin);

        double kappa = Bell(omega0);
        var values = new double[lastBin - firstBin + 1];
        for (int i = 0; i < values.Length; i++)
        {
            double scaledOmega = (firstBin + i) * scaledOmegaPerBin;
            values[i] = 2 * (Bell(scaledOmega - omega0) - (kappa * Bell(scaledOmega))) / blockLength;
        }

        return new Gains(firstBin, values);
    }

    private sealed record Gains(int FirstBin, double[] Values);
}
