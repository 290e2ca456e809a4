namespace Pcg;

/// <summary>
/// Each level's share of the energy in decibels, from detail 1 (500 to 1,000 Hz) to the approximation (below 16 Hz),
/// and −Σ p ln p of the shares.
/// </summary>
internal sealed class WaveletFeatures() : CachedFeatureSet("wavelet", Names())
{
    private const int Levels = 6;

    /// <summary>Added to each share, to keep its logarithm finite.</summary>
    private const double ShareFloor = 1e-15;

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var signal = input.AudibleSignal.Resample(BeatSpectra.RateHz);
        double mean = Sums.Of(signal.Samples) / signal.Length;
        double[] centred = Array.ConvertAll(signal.ToArray(), sample => sample - mean);
        var wavelets = WaveletDecomposition.Of(Signal.Own(centred, signal.RateHz), Levels);

        Signal[] levels = [.. wavelets.Details, wavelets.Approximation];
        double[] energies = Array.ConvertAll(levels, level => Sums.OfSquares(level.Samples));
        double total = energies.Sum();
        double[] shares = Array.ConvertAll(energies, energy => (energy / total) + ShareFloor);

        var decibels = shares.Select(share => 10 * Math.Log10(share));
        double entropy = -shares.Sum(share => share * Math.Log(share));
        return [.. decibels, entropy];
    }

    private static string[] Names()
    {
        var details = Enumerable.Range(1, Levels).Select(level => $"detail{level}");
        return [.. details, "approximation", "entropy"];
    }
}
