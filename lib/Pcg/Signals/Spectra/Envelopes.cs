using System.Numerics;

namespace Pcg;

/// <summary>How loud a signal is from moment to moment.</summary>
public static class Envelopes
{
    /// <summary>An envelope is raised to this share of its peak, so that its log is finite.</summary>
    private const double LeastShareOfPeak = 1e-9;

    /// <summary>
    /// |x + i H{x}|, the magnitude of the analytic signal, with zeros beyond the ends. MATLAB: <c>abs(hilbert(x))</c>.
    /// </summary>
    public static Signal HilbertEnvelope(this Signal signal)
    {
        var x = signal.Samples;
        double[] hilbert = HilbertTransform(x);
        var envelope = new double[x.Length];
        for (int i = 0; i < x.Length; i++)
            envelope[i] = Math.Sqrt((x[i] * x[i]) + (hilbert[i] * hilbert[i]));
        return Signal.Own(envelope, signal.RateHz);
    }

    /// <summary>
    /// exp of the log of the Hilbert envelope, smoothed both ways by a first-order low-pass (Schmidt et al., 2010).
    /// </summary>
    public static Signal HomomorphicEnvelope(this Signal signal, double cutoffHz = 8) =>
        Smoothed(signal.HilbertEnvelope(), cutoffHz);

    /// <summary>The homomorphic envelope from a Hilbert envelope that is already at hand.</summary>
    internal static Signal Smoothed(Signal hilbert, double cutoffHz)
    {
        double peak = hilbert.Peak;
        if (peak == 0)
            return hilbert;

        double floor = Math.Max(LeastShareOfPeak * peak, double.Epsilon);
        double[] logs = Array.ConvertAll(hilbert.ToArray(), value => Math.Log(Math.Max(value, floor)));
        var smoothedLogs = Signal.Own(logs, hilbert.RateHz).LowPass(cutoffHz, order: 1, zeroPhase: true);
        return Signal.Own(Array.ConvertAll(smoothedLogs.ToArray(), Math.Exp), hilbert.RateHz);
    }

    /// <summary>Every frequency delayed by a quarter turn, through an FFT of the next power of two.</summary>
    internal static double[] HilbertTransform(ReadOnlySpan<double> samples)
    {
        int length = FourierPlan.PaddedLength(samples.Length);
        var fourier = new FourierPlan(length);
        var spectrum = fourier.Spectrum(samples);
        for (int k = 0; k < length; k++)
        {
            // −i below half the rate, i above it, and 0 at 0 Hz and at half the rate.
            int sign = k == 0 ? 0 : Math.Sign((2 * k) - length);
            spectrum[k] *= new Complex(0, sign);
        }

        return fourier.RealInverse(spectrum)[..samples.Length];
    }
}
