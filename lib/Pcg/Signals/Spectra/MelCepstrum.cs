namespace Pcg;

/// <summary>
/// The orthonormal DCT-II of the natural log of the power in triangular bands, which are evenly spaced in mel = 2595
/// log₁₀(1 + f / 700).
/// </summary>
internal sealed class MelCepstrum
{
    private const double MelBreakHz = 700;

    private readonly MfccOptions _options;

    /// <summary>For each band, the weight of each bin.</summary>
    private readonly double[][] _triangles;

    /// <summary>For each coefficient, the weight of each band.</summary>
    private readonly double[][] _cosines;

    public MelCepstrum(MfccOptions options, double binHz, int binCount)
    {
        _options = options;
        _triangles = [.. Enumerable.Range(0, options.Bands).Select(band => Triangle(band, binHz, binCount))];
        _cosines = [.. Enumerable.Range(0, options.Count).Select(Cosine)];
    }

    /// <summary>The coefficients of one spectrum.</summary>
    /// <param name="powers">The power in each bin.</param>
    /// <param name="floor">Added to each band, to keep its logarithm finite.</param>
    public double[] Of(ReadOnlySpan<double> powers, double floor)
    {
        Span<double> logEnergies = stackalloc double[_triangles.Length];
        for (int band = 0; band < logEnergies.Length; band++)
            logEnergies[band] = Math.Log(floor + Sums.Dot(_triangles[band], powers));

        var coefficients = new double[_cosines.Length];
        for (int k = 0; k < coefficients.Length; k++)
            coefficients[k] = Sums.Dot(_cosines[k], logEnergies);
        return coefficients;
    }

    /// <summary>A band rises from its own corner to 1 at the next, and falls to 0 at the one after.</summary>
    private double[] Triangle(int band, double binHz, int binCount)
    {
        double lowHz = CornerHz(band);
        double peakHz = CornerHz(band + 1);
        double highHz = CornerHz(band + 2);

        var weights = new double[binCount];
        for (int bin = 0; bin < binCount; bin++)
        {
            double hz = bin * binHz;
            double rising = (hz - lowHz) / (peakHz - lowHz);
            double falling = (highHz - hz) / (highHz - peakHz);
            weights[bin] = Math.Max(0, Math.Min(rising, falling));
        }

        return weights;
    }

    /// <summary>Even steps in mel are even ratios of f + 700 Hz.</summary>
    private double CornerHz(int corner)
    {
        double lowest = _options.LowestHz + MelBreakHz;
        double highest = _options.HighestHz + MelBreakHz;
        double share = corner / (_options.Bands + 1.0);
        return (lowest * Math.Pow(highest / lowest, share)) - MelBreakHz;
    }

    /// <summary>√(2 / N) cos(π k (n + ½) / N) for each band n of N; for k = 0 the factor is √(1 / N).</summary>
    private double[] Cosine(int k)
    {
        int bands = _options.Bands;
        double scale = Math.Sqrt((k == 0 ? 1.0 : 2.0) / bands);
        var weights = new double[bands];
        for (int band = 0; band < bands; band++)
            weights[band] = scale * Math.Cos(Math.PI * k * (band + 0.5) / bands);
        return weights;
    }
}
