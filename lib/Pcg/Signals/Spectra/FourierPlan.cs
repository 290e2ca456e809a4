using System.Numerics;
using System.Runtime.InteropServices;
using FftFlat;

namespace Pcg;

/// <summary>
/// The discrete Fourier transform of one length, scaled as MATLAB's <c>fft</c> and <c>ifft</c>. A length that is no
/// power of two goes through Bluestein's chirp transform on FftFlat; the benchmark sets it beside Math.NET's. Not
/// thread-safe.
/// </summary>
internal sealed class FourierPlan
{
    private readonly int _length;
    private readonly FastFourierTransform _plan;

    // Bluestein's chirp, the spectrum of its conjugate, and room to convolve with it. Empty for a power of two.
    private readonly Complex[] _chirp = [];
    private readonly Complex[] _chirpSpectrum = [];
    private readonly Complex[] _work = [];

    public FourierPlan(int length)
    {
        _length = length;
        if (length > 1 && BitOperations.IsPow2(length))
        {
            _plan = FftPlans.ForComplex(length);
            return;
        }

        int paddedLength = PaddedLength((2 * length) - 1);
        _plan = FftPlans.ForComplex(paddedLength);
        _chirp = Chirp(length);
        _work = new Complex[paddedLength];

        // The conjugate chirp reaches both ways from 0, so its negative half wraps round to the end.
        _chirpSpectrum = new Complex[paddedLength];
        for (int k = 0; k < length; k++)
        {
            Complex conjugate = Complex.Conjugate(_chirp[k]);
            _chirpSpectrum[k] = conjugate;
            _chirpSpectrum[(paddedLength - k) % paddedLength] = conjugate;
        }

        _plan.Forward(_chirpSpectrum);
    }

    public int Length => _length;

    /// <summary>The next power of two, from 2 on.</summary>
    public static int PaddedLength(int atLeast) => (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(2, atLeast));

    /// <summary>
    /// How many of the <paramref name="length"/> bins one bin of a half spectrum stands for: those between 0 Hz and
    /// half the rate each stand for their mirror too.
    /// </summary>
    public static int Multiplicity(int bin, int length) => bin == 0 || 2 * bin == length ? 1 : 2;

    /// <summary>
    /// The bins of real samples from 0 to half the rate. An even length is packed into a complex transform of half
    /// that.
    /// </summary>
    public static Complex[] HalfSpectrum(ReadOnlySpan<double> samples)
    {
        int half = samples.Length / 2;
        if (samples.Length % 2 == 1)
            return new FourierPlan(samples.Length).Spectrum(samples)[..(half + 1)];

        // The even samples become the real parts, and the odd ones the imaginary parts.
        Complex[] packed = MemoryMarshal.Cast<double, Complex>(samples).ToArray();
        new FourierPlan(half).Forward(packed);

        // X[k] = E[k] + exp(−πi k / half) O[k], for the spectra E of the even samples and O of the odd ones.
        var bins = new Complex[half + 1];
        for (int k = 0; k <= half; k++)
        {
            Complex here = packed[k % half];
            Complex mirror = Complex.Conjugate(packed[(half - k) % half]);
            Complex twiceEven = here + mirror;

            // here − mirror is 2i O[k], and the extra quarter turn divides it by i.
            Complex twiddle = Complex.FromPolarCoordinates(1, -Math.PI * (0.5 + ((double)k / half)));
            Complex twiceOdd = (here - mirror) * twiddle;
            bins[k] = (twiceEven + twiceOdd) / 2;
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
            _plan.Forward(values);
        else
            ForwardByChirp(values);
    }

    /// <summary>w[k] = exp(−πi k² / N).</summary>
    private static Complex[] Chirp(int length)
    {
        var chirp = new Complex[length];
        for (int k = 0; k < length; k++)
        {
            // k² is reduced first, since the angle would lose its precision for a long signal.
            long square = (long)k * k % (2L * length);
            chirp[k] = Complex.FromPolarCoordinates(1, -Math.PI * square / length);
        }

        return chirp;
    }

    /// <summary>X[k] = w[k] Σ (x[n] w[n]) w*[k − n]: a convolution, which is done as a product of spectra.</summary>
    private void ForwardByChirp(Span<Complex> values)
    {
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
}
