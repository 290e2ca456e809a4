namespace Pcg;

/// <summary>Each level's share of the energy in decibels, from detail 1 (500 to 1,000 Hz) to the approximation (below 16 Hz), and −Σ p ln p of the shares.</summary>
internal sealed class WaveletFeatures()
    : CachedFeatureSet(
        "wavelet",
        [.. Enumerable.Range(1, Levels).Select(level => $"detail{level}"), "approximation", "entropy"]
    )
{
    private const int Levels = 6;

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var signal = input.AudibleSignal.Resample(BeatSpectra.RateHz);
        double mean = Sums.Of(signal.Samples) / signal.Length;
        var centred = Signal.Own(Array.ConvertAll(signal.ToArray(), sample => sample - mean), signal.RateHz);
        var wavelets = WaveletDecomposition.Of(centred, Levels);
        double[] energies =
        [
            .. wavelets.Details.Append(wavelets.Approximation).Select(level => Sums.OfSquares(level.Samples)),
        ];
        double[] shares = [.. energies.Select(energy => (energy / energies.Sum()) + 1e-15)];
        return [.. shares.Select(share => 10 * Math.Log10(share)), -shares.Sum(share => share * Math.Log(share))];
    }
}
