using FftFlat;
using MathNet.Numerics;

namespace Pcg;

/// <summary>
/// The energy of 15 bands from 15 to 410 Hz in Hann windows of 64 ms. All lie below 500 Hz, so any rate from 1,000 Hz
/// gives the same.
/// </summary>
internal static class BandEnergies
{
    public const int Count = 15;
    public const int RateHz = 1000;
    public const int HopSamples = 20;

    private const int WindowSamples = 64;
    private const double RumbleHz = 18;

    private static readonly double[] Hann = Window.HannPeriodic(WindowSamples);
    private static readonly IirFilter RumbleFilter = Butterworth.HighPass(RumbleHz, order: 2, RateHz);

    /// <summary>The first bin of each band, and the end of the last.</summary>
    public static ReadOnlySpan<int> Edges => [1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 13, 15, 18, 21, 24, 27];

    /// <summary>The samples at 1,000 Hz, without offset or rumble, and with a peak of 1.</summary>
    public static float[] Prepare(Signal signal)
    {
        var clean = RumbleFilter.ApplyZeroPhase(signal.Resample(RateHz));
        double gain = clean.Peak > 0 ? 1 / clean.Peak : 0;
        var samples = new float[clean.Length];
        for (int i = 0; i < samples.Length; i++)
            samples[i] = (float)(gain * clean[i]);
        return samples;
    }

    /// <summary>The middle sample of each whole frame.</summary>
    public static int[] Centres(int samples)
    {
        var centres = new int[samples / HopSamples];
        for (int frame = 0; frame < centres.Length; frame++)
            centres[frame] = (frame * HopSamples) + (HopSamples / 2);
        return centres;
    }

    /// <summary>A row of bands for the window around each centre.</summary>
    public static float[] At(float[] samples, int[] centres)
    {
        var fft = new RealFourierTransform(WindowSamples);
        var energies = new float[centres.Length * Count];

        // The transform works in place, and leaves a real and an imaginary part for each bin up to half the rate.
        Span<double> buffer = stackalloc double[WindowSamples + 2];
        for (int frame = 0; frame < centres.Length; frame++)
        {
            FillWindow(buffer, samples, centres[frame]);
            fft.Forward(buffer);
            for (int band = 0; band < Count; band++)
            {
                double energy = 0;
                for (int i = 2 * Edges[band]; i < 2 * Edges[band + 1]; i++)
                    energy += buffer[i] * buffer[i];
                energies[(frame * Count) + band] = (float)energy;
            }
        }

        return energies;
    }

    private static void FillWindow(Span<double> buffer, float[] samples, int centre)
    {
        int first = centre - (WindowSamples / 2);
        for (int i = 0; i < WindowSamples; i++)
        {
            int at = first + i;
            bool isInside = (uint)at < (uint)samples.Length;
            buffer[i] = isInside ? Hann[i] * samples[at] : 0;
        }
    }
}
