using System.Numerics;

namespace Pcg;

/// <summary>F⁻¹{ln F{x}} with the phase unwrapped and its linear part removed. It turns a convolution into a sum. MATLAB: <c>cceps</c>.</summary>
public sealed class ComplexCepstrum
{
    private readonly Signal _signal;
    private readonly int _sign,
        _halfTurns;

    private ComplexCepstrum(Signal signal, Signal coefficients, int sign, int halfTurns) =>
        (_signal, Coefficients, _sign, _halfTurns) = (signal, coefficients, sign, halfTurns);

    /// <summary>The cepstrum. Its second half holds the negative quefrencies.</summary>
    public Signal Coefficients { get; }

    /// <summary>The cepstrum at the signal's exact length. A signal whose sum is negative is inverted first, as it has no real logarithm at 0 Hz.</summary>
    /// <exception cref="AnalysisException">The signal is silent.</exception>
    public static ComplexCepstrum Of(Signal signal)
    {
        int length = Require.AtLeast(signal.Length, 4),
            sign = Sums.Of(signal.Samples) < 0 ? -1 : 1;
        var fourier = new FourierPlan(length);
        var spectrum = fourier.Spectrum((sign * signal).Samples);
        double[] magnitudes = RealCepstrum.LogMagnitudes(spectrum),
            phases = new double[length];
        for (int k = 1; k < length; k++)
            phases[k] = spectrum[k].Phase + (Math.Tau * Math.Round((phases[k - 1] - spectrum[k].Phase) / Math.Tau));

        // The slope is that of a shift by whole samples, so that the cepstrum of an odd length is real too; MATLAB's is not.
        int middle = length / 2,
            halfTurns = (int)Math.Round(phases[middle] * length / (Math.Tau * middle));
        for (int k = 0; k < length; k++)
        {
            spectrum[k] = new Complex(
                magnitudes[k],
                k <= middle ? phases[k] - (Math.Tau * halfTurns * k / length) : -spectrum[length - k].Imaginary
            );
        }

        return new ComplexCepstrum(signal, Signal.Own(fourier.RealInverse(spectrum), signal.RateHz), sign, halfTurns);
    }

    /// <summary>Splits the signal into an impulse response, from what the lifter keeps, and an input, from the rest.</summary>
    /// <param name="lifterLength">The lifter's n, in samples: at most half the signal.</param>
    /// <param name="lifter">Its shape.</param>
    public Deconvolution Deconvolve(int lifterLength, Lifter lifter = Lifter.Rectangular)
    {
        int length = Coefficients.Length;
        Require.InRange(lifterLength, 1, length / 2);
        double Weight(int i) =>
            lifter == Lifter.Exponential ? Math.Exp(-(double)Math.Min(i, length - i) / lifterLength)
            : i < lifterLength || i >= length - lifterLength ? 1
            : 0;

        var low = new Signal(Enumerable.Range(0, length).Select(i => Weight(i) * Coefficients[i]), _signal.RateHz);
        var fourier = new FourierPlan(length);
        return new Deconvolution(
            _signal,
            lifterLength,
            impulseResponse: Invert(fourier, low, delay: length / 2),
            input: _sign * Invert(fourier, Coefficients - low, delay: -_halfTurns)
        );
    }

    /// <summary>MATLAB's <c>icceps</c>, followed by a circular delay.</summary>
    private static Signal Invert(FourierPlan fourier, Signal cepstrum, int delay)
    {
        double[] x = fourier.RealInverse(Array.ConvertAll(fourier.Spectrum(cepstrum.Samples), Complex.Exp));
        int cut = ((-delay % x.Length) + x.Length) % x.Length;
        return new Signal([.. x[cut..], .. x[..cut]], cepstrum.RateHz);
    }
}
