namespace Pcg;

/// <summary>
/// The orthonormal DCT-II of the natural log of 20 triangular bands, evenly spaced from 20 to 900 Hz in mel = 2595
/// log₁₀(1 + f / 700), in Hann windows of 32 ms every 16 ms (Davis and Mermelstein, 1980).
/// </summary>
internal sealed class MfccFeatures() : CachedFeatureSet("mfcc", Names())
{
    private const int CoefficientCount = 13;
    private const int BandCount = 20;

    private const double LowestHz = 20;
    private const double HighestHz = 900;
    private const double MelBreakHz = 700;

    private const double WindowSeconds = 0.032;
    private const double HopSeconds = 0.016;

    /// <summary>Those of a window's 64 samples, from 0 Hz to half the rate.</summary>
    private const int BinCount = 33;

    /// <summary>So much of the recording's mean square is added to each energy, to keep its logarithm finite.</summary>
    private const double FloorShare = 1e-12;

    /// <summary>For each band, the weight of each bin.</summary>
    private static readonly double[][] Triangles = [.. Enumerable.Range(0, BandCount).Select(Triangle)];

    /// <summary>For each coefficient, the weight of each band.</summary>
    private static readonly double[][] Cosines = [.. Enumerable.Range(0, CoefficientCount).Select(Cosine)];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        double[][] courses = Coefficients(input.AudibleSignal.Resample(BeatSpectra.RateHz));
        Moments[] moments = Array.ConvertAll(courses, course => Moments.Of(course));
        var means = moments.Select(moment => moment.Mean);
        var deviations = moments.Select(moment => Math.Sqrt(moment.PopulationVariance));
        return [.. means, .. deviations];
    }

    private static string[] Names()
    {
        var coefficients = Enumerable.Range(0, CoefficientCount);
        return [.. coefficients.Select(k => $"mean_{k}"), .. coefficients.Select(k => $"sd_{k}")];
    }

    /// <summary>For each coefficient, its value in each frame.</summary>
    private static double[][] Coefficients(Signal signal)
    {
        var spectrogram = Spectrogram.Of(signal, WindowSeconds, HopSeconds);
        double floor = FloorShare * signal.Rms * signal.Rms;
        double[][] courses = [.. Cosines.Select(_ => new double[spectrogram.FrameCount])];
        var logEnergies = new double[BandCount];
        for (int frame = 0; frame < spectrogram.FrameCount; frame++)
        {
            for (int band = 0; band < BandCount; band++)
                logEnergies[band] = Math.Log(floor + Sums.Dot(Triangles[band], spectrogram[frame]));
            for (int k = 0; k < CoefficientCount; k++)
                courses[k][frame] = Sums.Dot(Cosines[k], logEnergies);
        }

        return courses;
    }

    /// <summary>A band rises from its own corner to 1 at the next, and falls to 0 at the one after.</summary>
    private static double[] Triangle(int band)
    {
        const double BinHz = BeatSpectra.RateHz / 2.0 / (BinCount - 1);
        double lowHz = CornerHz(band);
        double peakHz = CornerHz(band + 1);
        double highHz = CornerHz(band + 2);

        var weights = new double[BinCount];
        for (int bin = 0; bin < BinCount; bin++)
        {
            double hz = bin * BinHz;
            double rising = (hz - lowHz) / (peakHz - lowHz);
            double falling = (highHz - hz) / (highHz - peakHz);
            weights[bin] = Math.Max(0, Math.Min(rising, falling));
        }

        return weights;
    }

    /// <summary>Even steps in mel are even ratios of f + 700 Hz.</summary>
    private static double CornerHz(int corner)
    {
        const double Lowest = LowestHz + MelBreakHz;
        const double Highest = HighestHz + MelBreakHz;
        double share = corner / (BandCount + 1.0);
        return (Lowest * Math.Pow(Highest / Lowest, share)) - MelBreakHz;
    }

    /// <summary>√(2 / N) cos(π k (n + ½) / N) for each band n of N; for k = 0 the factor is √(1 / N).</summary>
    private static double[] Cosine(int k)
    {
        double scale = Math.Sqrt((k == 0 ? 1.0 : 2.0) / BandCount);
        var weights = new double[BandCount];
        for (int band = 0; band < BandCount; band++)
            weights[band] = scale * Math.Cos(Math.PI * k * (band + 0.5) / BandCount);
        return weights;
    }
}
