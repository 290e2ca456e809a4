namespace Pcg;

/// <summary>Schmidt's Gaussian durations, cut off at three standard deviations. All times are in seconds.</summary>
internal static class SpringerDurations
{
    private const double S1Mean = 0.122;
    private const double S2Mean = 0.094;
    private const double SoundDeviation = 0.022;
    private const double SystoleDeviation = 0.025;

    // Diastole's deviation is 7 % of its mean, plus 6 ms.
    private const double DiastoleDeviationShare = 0.07;
    private const double DiastoleDeviationBase = 0.006;

    private const double CutOffDeviations = 3;

    /// <summary>For each state, the log-probability that it lasts 0, 1, 2 … frames.</summary>
    /// <param name="cycleSeconds">The length of a beat.</param>
    /// <param name="systolicSeconds">From the start of S1 to the start of S2.</param>
    public static ByState<double[]> Of(double cycleSeconds, double systolicSeconds)
    {
        double systoleMean = systolicSeconds - S1Mean;
        double diastoleMean = cycleSeconds - systolicSeconds - S2Mean;
        double diastoleDeviation = (DiastoleDeviationShare * diastoleMean) + DiastoleDeviationBase;

        double soundReach = CutOffDeviations * SoundDeviation;
        double systoleReach = CutOffDeviations * (SystoleDeviation + SoundDeviation);
        double diastoleReach = CutOffDeviations * diastoleDeviation;
        return new(
            s1: LogGaussian(S1Mean, SoundDeviation, soundReach),
            systole: LogGaussian(systoleMean, SystoleDeviation, systoleReach),
            s2: LogGaussian(S2Mean, SoundDeviation, soundReach),
            diastole: LogGaussian(diastoleMean, diastoleDeviation, diastoleReach)
        );
    }

    /// <summary>The log of the density times a frame's length, for lengths within reach of the mean.</summary>
    private static double[] LogGaussian(double mean, double deviation, double reach)
    {
        const double FrameSeconds = SpringerSegmenter.FrameSeconds;
        int mostFrames = (int)((mean + reach) / FrameSeconds);
        double logNormaliser = Math.Log(deviation * Math.Sqrt(Math.Tau) / FrameSeconds);

        var scores = new double[mostFrames + 1];
        for (int frames = 0; frames <= mostFrames; frames++)
        {
            double seconds = frames * FrameSeconds;
            double z = (seconds - mean) / deviation;
            scores[frames] = seconds < mean - reach ? double.NegativeInfinity : (-0.5 * Math.Pow(z, 2)) - logNormaliser;
        }

        return scores;
    }
}
