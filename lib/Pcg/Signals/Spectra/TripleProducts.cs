using System.Numerics;
using System.Runtime.InteropServices;

namespace Pcg;

/// <summary>Sums X(f1) X(f2) X*(f1 + f2) over spectra, for 0 ≤ f2 ≤ f1 and f1 + f2 ≤ maxBin. Each f2 is a row of whole vectors.</summary>
internal sealed class TripleProducts
{
    private readonly int _maxBin,
        _stride;
    private readonly double[] _real,
        _imaginary,
        _sumReal,
        _sumImaginary;

    public TripleProducts(int maxBin)
    {
        // The last vector of a row runs past the region, into zeros of the spectrum and spare room of the sums.
        (_maxBin, _stride) = (maxBin, maxBin + Vector<double>.Count);
        (_real, _imaginary) = (new double[_stride], new double[_stride]);
        (_sumReal, _sumImaginary) = (
            new double[_stride * ((maxBin / 2) + 1)],
            new double[_stride * ((maxBin / 2) + 1)]
        );
    }

    public Complex this[int f1, int f2] => new(_sumReal[(f2 * _stride) + f1], _sumImaginary[(f2 * _stride) + f1]);

    public void Add(ReadOnlySpan<Complex> spectrum, double scale)
    {
        for (int k = 0; k <= _maxBin; k++)
            (_real[k], _imaginary[k]) = (scale * spectrum[k].Real, scale * spectrum[k].Imaginary);

        ref double real = ref MemoryMarshal.GetArrayDataReference(_real),
            imaginary = ref MemoryMarshal.GetArrayDataReference(_imaginary);
        for (int f2 = 0; 2 * f2 <= _maxBin; f2++)
        {
            ref double sumReal = ref _sumReal[f2 * _stride],
                sumImaginary = ref _sumImaginary[f2 * _stride];
            Vector<double> re2 = new(_real[f2]),
                im2 = new(_imaginary[f2]);
            for (
                nuint f1 = (nuint)f2, f3 = 2 * f1;
                f3 <= (nuint)_maxBin;
                f1 += (nuint)Vector<double>.Count, f3 = f1 + (nuint)f2
            )
            {
                Vector<double> re1 = Vector.LoadUnsafe(ref real, f1),
                    im1 = Vector.LoadUnsafe(ref imaginary, f1);
                Vector<double> re3 = Vector.LoadUnsafe(ref real, f3),
                    im3 = Vector.LoadUnsafe(ref imaginary, f3);
                Vector<double> re = (re1 * re2) - (im1 * im2),
                    im = (re1 * im2) + (im1 * re2);
                (Vector.LoadUnsafe(ref sumReal, f1) + ((re * re3) + (im * im3))).StoreUnsafe(ref sumReal, f1);
                (Vector.LoadUnsafe(ref sumImaginary, f1) + ((im * re3) - (re * im3))).StoreUnsafe(ref sumImaginary, f1);
            }
        }
    }
}
