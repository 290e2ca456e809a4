using System.Numerics;

namespace Pcg;

/// <summary>
/// The squared bicoherence |E[X₁ X₂ X₃*]|² / (E|X₁ X₂|² E|X₃|²), from 0 to 1: the share of the power at f1 + f2 that is locked to
/// f1 and f2 (Kim and Powers, 1979). Without coupling it is about 1 over the number of frames. HOSA's <c>bicoher</c> divides by three powers instead.
/// </summary>
public sealed class Bicoherence
{
    private readonly Bispectrum _bispectrum;
    private readonly double[][] _pairPowers;

    private Bicoherence(Bispectrum bispectrum, double[][] pairPowers) =>
        (_bispectrum, _pairPowers) = (bispectrum, pairPowers);

    /// <inheritdoc cref="Bispectrum.MaxBin"/>
    public int MaxBin => _bispectrum.MaxBin;

    /// <inheritdoc cref="Bispectrum.BinHz"/>
    public double BinHz => _bispectrum.BinHz;

    /// <summary>The value at two bins, in either order, whose sum is at most <see cref="MaxBin"/>; 0 where there is no power.</summary>
    public double this[int bin1, int bin2] =>
        Math.Pow(_bispectrum[bin1, bin2].Magnitude, 2) is > 0 and var locked && Math.Min(bin1, bin2) > 0
            ? Math.Min(
                1,
                locked / (_pairPowers[Math.Min(bin1, bin2)][Math.Max(bin1, bin2)] * _pairPowers[0][bin1 + bin2])
            )
            : 0;

    /// <summary>Estimates it from frames, as <see cref="Bispectrum.Direct"/> does.</summary>
    /// <inheritdoc cref="Bispectrum.Direct" path="/param"/>
    public static Bicoherence Of(IReadOnlyList<Signal> frames, int fftLength = 512, double? maxFrequencyHz = null)
    {
        // Row 0, which has no pairs, holds the powers of single bins.
        var spectra = new FrameSpectra(frames, fftLength, maxFrequencyHz);
        double[][] sums =
        [
            .. Enumerable.Range(0, (spectra.MaxBin / 2) + 1).Select(f2 => new double[spectra.MaxBin + 1 - f2]),
        ];
        spectra.ForEach(
            (spectrum, scale) =>
            {
                double[] powers = Array.ConvertAll(spectrum[..(spectra.MaxBin + 1)].ToArray(), value =>
                    Math.Pow(Complex.Abs(scale * value), 2)
                );
                foreach (var (f2, row) in sums.Index())
                {
                    for (int f1 = f2; f1 < row.Length; f1++)
                        row[f1] += powers[f1] * (f2 == 0 ? 1 : powers[f2]) / frames.Count;
                }
            }
        );
        return new(Bispectrum.Direct(frames, fftLength, maxFrequencyHz), sums);
    }
}
