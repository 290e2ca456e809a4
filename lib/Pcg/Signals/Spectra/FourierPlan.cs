using System.Numerics;
using FftFlat;

namespace Pcg;

/// <summary>
/// The discrete Fourier transform of one length, scaled as MATLAB's <c>fft</c> and <c>ifft</c>. A length that is no
/// power of two goes through Bluestein's chirp transform on FftFlat; the benchmark sets it beside Math.NET's. Not thread-safe.
/// </summary>
internal sealed class FourierPlan
{
    private readonly int _length;
    private readonly FastFourierTransform _plan;
    private readonly Complex[] _chirp = [],
        _chirpSpectrum = [],
        _work = [];

    public FourierPlan(int length)
    {
        _length = length;
        _plan = FftPlans.ForComplex(
            BitOperations.IsPow2(length) && length > 1 ? length : PaddedLength((2 * length) - 1)
        );
        if (_plan.Length == length)
            return;

        // k² is reduced first, since the angle would lose its precision for a long signal.
        _chirp =
        [
            .. Enumerable
                .Range(0, length)
                .Select(k => Complex.FromPolarCoordinates(1, -Math.PI * ((long)k * k % (2L * length)) / length)),
        ];
        (_chirpSpectrum, _work) = (new Complex[_plan.Length], new Complex[_plan.Length]);
        for (int k = 0; k < length; k++)
            _chirpSpectrum[k] = _chirpSpectrum[(_plan.Length - k) % _plan.Length] = Complex.Conjugate(_chirp[k]);
        _plan.Forward(_chirpSpectrum);
    }

    public int Length => _length;

    /// <summary>The bins of real samples from 0 to half the rate. An even length is packed into a complex transform of half that.</summary>
    public static Complex[] HalfSpectrum(ReadOnlySpan<double> samples)
    {
        int half = samples.Length / 2;
        if (samples.Length % 2 == 1)
            return new FourierPlan(samples.Length).Spectrum(samples)[..(half + 1)];

        Complex[] packed = System.Runtime.InteropServices.MemoryMarshal.Cast<double, Complex>(samples).ToArray(),
            bins = new Complex[half + 1];
        new FourierPlan(half).Forward(packed);
        for (int k = 0; k <= half; k++)
        {
            Complex here = packed[k % half],
                mirror = Complex.Conjugate(packed[(half - k) % half]);
            bins[k] =
                (
                    here
                    + mirror
                    + ((here - mirror) * Complex.FromPolarCoordinates(1, -Math.PI * (0.5 + ((double)k / half))))
                ) / 2;
        }

        return bins;
    }

    /// <summary>The transform of real samples, padded with zeros.</summary>
    public Complex[] Spectrum(ReadOnlySpan<double> samples)
    {
        var values = new Complex[_length];
        for (int i = 0; i < samples.Length; i++)
            values[i] = samples[i];
        Forward(values);
        return values;
    }

    /// <summary>The real part of the inverse transform. It overwrites <paramref name="spectrum"/>.</summary>
    public double[] RealInverse(Complex[] spectrum)
    {
        for (int k = 0; k < spectrum.Length; k++)
            spectrum[k] = Complex.Conjugate(spectrum[k]);
        Forward(spectrum);
        return Array.ConvertAll(spectrum, value => value.Real / _length);
    }

    /// <summary>The transform, in place.</summary>
    public void Forward(Span<Complex> values)
    {
        if (_chirp.Length == 0)
        {
            _plan.Forward(values);
            return;
        }

        for (int k = 0; k < _chirp.Length; k++)
            _work[k] = values[k] * _chirp[k];
        _work.AsSpan(_chirp.Length).Clear();
        _plan.Forward(_work);
        for (int k = 0; k < _work.Length; k++)
            _work[k] *= _chirpSpectrum[k];
        _plan.Inverse(_work);
        for (int k = 0; k < _chirp.Length; k++)
            values[k] = _work[k] * _chirp[k];
    }

    public static int PaddedLength(int atLeast) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(2, atLeast));
}
