using FftFlat;
using MathNet.Numerics;

namespace Pcg;

/// <summary>The energy of 15 bands from 15 to 410 Hz in Hann windows of 64 ms. All lie below 500 Hz, so any rate from 1,000 Hz gives the same.</summary>
internal static class BandEnergies
{
    public const int Count = 15,
        RateHz = 1000,
        Hop = 20;

    private const int Size = 64;

    private static readonly double[] Hann = Window.HannPeriodic(Size);
    private static readonly IirFilter Rumble = Butterworth.HighPass(18, order: 2, RateHz);

    /// <summary>The first bin of each band, and the end of the last.</summary>
    public static ReadOnlySpan<int> Edges => [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 13, 15, 18, 21, 24, 27];

    /// <summary>The samples at 1,000 Hz, without offset or rumble, and with a peak of 1.</summary>
    public static float[] Prepare(Signal signal)
    {
        var clean = Rumble.ApplyZeroPhase(signal.Resample(RateHz));
        double gain = clean.Peak > 0 ? 1 / clean.Peak : 0;
        var samples = new float[clean.Length];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = (float)(gain * clean[i]);
        return samples;
    }

    /// <summary>The middle sample of each whole frame.</summary>
    public static int[] Centres(int samples) =>
        [.. Enumerable.Range(0, samples / Hop).Select(frame => (frame * Hop) + (Hop / 2))];

    /// <summary>A row of bands for the window around each centre.</summary>
    public static float[] At(float[] samples, int[] centres)
    {
        var fft = new RealFourierTransform(Size);
        var energies = new float[centres.Length * Count];
        Span<double> buffer = stackalloc double[Size + 2];
        for (int t = 0; t < centres.Length; t++)
        {
            for (int i = 0, at = centres[t] - (Size / 2); i < Size; i++, at++)
                buffer[i] = (uint)at < (uint)samples.Length ? Hann[i] * samples[at] : 0;
            fft.Forward(buffer);
            for (int band = 0; band < Count; band++)
            {
                double sum = 0;
                for (int i = 2 * Edges[band]; i < 2 * Edges[band + 1]; i++)
                    sum += buffer[i] * buffer[i];
                energies[(t * Count) + band] = (float)sum;
            }
        }

        return energies;
    }
}
