namespace Pcg;

/// <summary>Tells an ECG or a pulse from a sound. The segmenter cannot: it finds beats in an ECG too.</summary>
internal static class BodyWave
{
    /// <summary>Below this lies the wander of the baseline.</summary>
    private const double LowestHz = 3;

    /// <summary>An ECG has little above this, and a heart sound much.</summary>
    private const double SoundFromHz = 35;

    /// <summary>
    /// Of the power from <see cref="LowestHz"/> on, a pulse has less than this share in the band of sound.
    /// </summary>
    private const double MostShareOfAPulse = 0.005;

    private const double MostShareOfAnEcg = 0.25;

    /// <summary>A sound swings about as far up as down, and an ECG's spikes go one way.</summary>
    private const double LeastSkewOfAnEcg = 1;

    private const double WorkingRateHz = 1000;
    private const double ShortestSeconds = 1;

    public static bool Is(Signal signal)
    {
        if (signal.IsConstant || signal.DurationSeconds < ShortestSeconds)
            return false;

        var steady = signal.Resample(WorkingRateHz).HighPass(LowestHz, order: 2, zeroPhase: true);
        double share = steady.HighPass(SoundFromHz, order: 4, zeroPhase: true).Energy / steady.Energy;
        double skew = Math.Abs(Moments.Of(steady.Samples).Skewness ?? 0);
        return share < MostShareOfAPulse || (share < MostShareOfAnEcg && skew > LeastSkewOfAnEcg);
    }
}
