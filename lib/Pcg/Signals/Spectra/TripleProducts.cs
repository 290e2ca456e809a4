using System.Numerics;
using System.Runtime.InteropServices;

namespace Pcg;

/// <summary>
/// Sums X(f1) X(f2) X*(f1 + f2) over spectra, for 0 ≤ f2 ≤ f1 and f1 + f2 ≤ maxBin. Each f2 is a row of whole vectors.
/// </summary>
internal sealed class TripleProducts
{
    private readonly int _maxBin;
    private readonly int _rowLength;

    // The spectrum that is being added.
    private readonly double[] _real;
    private readonly double[] _imaginary;

    // The sums, row after row.
    private readonly double[] _sumReal;
    private readonly double[] _sumImaginary;

    public TripleProducts(int maxBin)
    {
        _maxBin = maxBin;

        // The last vector of a row runs past the region, into zeros of the spectrum and spare room of the sums.
        _rowLength = maxBin + Vector<double>.Count;
        _real = new double[_rowLength];
        _imaginary = new double[_rowLength];

        int rows = (maxBin / 2) + 1;
        _sumReal = new double[_rowLength * rows];
        _sumImaginary = new double[_rowLength * rows];
    }

    public Complex this[int f1, int f2] => new(_sumReal[(f2 * _rowLength) + f1], _sumImaginary[(f2 * _rowLength) + f1]);

    public void Add(ReadOnlySpan<Complex> spectrum, double scale)
    {
        for (int k = 0; k <= _maxBin; k++)
        {
            _real[k] = scale * spectrum[k].Real;
            _imaginary[k] = scale * spectrum[k].Imaginary;
        }

        ref double real = ref MemoryMarshal.GetArrayDataReference(_real);
        ref double imaginary = ref MemoryMarshal.GetArrayDataReference(_imaginary);
        for (int f2 = 0; 2 * f2 <= _maxBin; f2++)
        {
            ref double rowReal = ref _sumReal[f2 * _rowLength];
            ref double rowImaginary = ref _sumImaginary[f2 * _rowLength];
            var re2 = new Vector<double>(_real[f2]);
            var im2 = new Vector<double>(_imaginary[f2]);
            nuint f1 = (nuint)f2;
            nuint f3 = 2 * f1;
            while (f3 <= (nuint)_maxBin)
            {
                var re1 = Vector.LoadUnsafe(ref real, f1);
                var im1 = Vector.LoadUnsafe(ref imaginary, f1);
                var re3 = Vector.LoadUnsafe(ref real, f3);
                var im3 = Vector.LoadUnsafe(ref imaginary, f3);

                // X(f1) X(f2)
                var re12 = (re1 * re2) - (im1 * im2);
                var im12 = (re1 * im2) + (im1 * re2);

                // That times X*(f3), added to the row.
                var sumReal = Vector.LoadUnsafe(ref rowReal, f1) + ((re12 * re3) + (im12 * im3));
                sumReal.StoreUnsafe(ref rowReal, f1);
                var sumImaginary = Vector.LoadUnsafe(ref rowImaginary, f1) + ((im12 * re3) - (re12 * im3));
                sumImaginary.StoreUnsafe(ref rowImaginary, f1);

                f1 += (nuint)Vector<double>.Count;
                f3 = f1 + (nuint)f2;
            }
        }
    }
}
