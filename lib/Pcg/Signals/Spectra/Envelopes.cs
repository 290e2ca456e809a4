using System.Numerics;

namespace Pcg;

/// <summary>How loud a signal is from moment to moment.</summary>
public static class Envelopes
{
    /// <summary>|x + i H{x}|, the magnitude of the analytic signal, with zeros beyond the ends. MATLAB: <c>abs(hilbert(x))</c>.</summary>
    public static Signal HilbertEnvelope(this Signal signal) =>
        Signal.Own(
            [
                .. signal
                    .ToArray()
                    .Zip(HilbertTransform(signal.Samples), (real, imaginary) =>
                        Math.Sqrt((real * real) + (imaginary * imaginary))
                    ),
            ],
            signal.RateHz
        );

    /// <summary>exp of the log of the Hilbert envelope, smoothed both ways by a first-order low-pass (Schmidt et al., 2010).</summary>
    public static Signal HomomorphicEnvelope(this Signal signal, double cutoffHz = 8) =>
        Smoothed(signal.HilbertEnvelope(), cutoffHz);

    /// <summary>The homomorphic envelope from a Hilbert envelope that is already at hand.</summary>
    internal static Signal Smoothed(Signal hilbert, double cutoffHz)
    {
        double floor = Math.Max(1e-9 * hilbert.Peak, double.Epsilon);
        var logs = Signal.Own(
            Array.ConvertAll(hilbert.ToArray(), value => Math.Log(Math.Max(value, floor))),
            hilbert.RateHz
        );
        return hilbert.Peak == 0
            ? hilbert
            : Signal.Own(
                Array.ConvertAll(logs.LowPass(cutoffHz, order: 1, zeroPhase: true).ToArray(), Math.Exp),
                hilbert.RateHz
            );
    }

    /// <summary>Every frequency delayed by a quarter turn, through an FFT of the next power of two.</summary>
    internal static double[] HilbertTransform(ReadOnlySpan<double> samples)
    {
        int length = FourierPlan.PaddedLength(samples.Length);
        var fourier = new FourierPlan(length);
        var spectrum = fourier.Spectrum(samples);
        for (int k = 0; k < length; k++)
            spectrum[k] *= new Complex(0, k == 0 ? 0 : Math.Sign((2 * k) - length));
        return fourier.RealInverse(spectrum)[..samples.Length];
    }
}
