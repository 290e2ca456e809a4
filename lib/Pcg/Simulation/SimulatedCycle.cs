namespace Pcg;

/// <summary>The times, in seconds, of one simulated beat.</summary>
internal sealed record SimulatedCycle(
    double Start,
    double S1End,
    double S2Start,
    double Split,
    double S2End,
    double End
)
{
    /// <summary>Beats whose intervals are normal around the mean, cut off at 2.5 standard deviations.</summary>
    public static List<SimulatedCycle> Draw(HeartSimulator heart, Random random)
    {
        var cycles = new List<SimulatedCycle>();
        for (double start = random.Between(0.05, 0.3); start < heart.DurationSeconds; start = cycles[^1].End)
        {
            double interval =
                60 / heart.HeartRateBpm * (1 + (heart.HeartRateVariability * Math.Clamp(random.Gaussian(), -2.5, 2.5)));

            // Systole follows the square root of the interval, as in Bazett's rule, so a fast heart mostly loses diastole.
            double toS2 = Math.Min(0.35 * Math.Sqrt(interval), 0.55 * interval),
                room = 0.6 * (interval - toS2);
            double s1 = Math.Min(0.12, 0.45 * toS2),
                s2 = 0.09 + heart.S2SplitSeconds,
                squeeze = Math.Min(1, room / s2);
            cycles.Add(
                new SimulatedCycle(
                    start,
                    start + s1,
                    start + toS2,
                    squeeze * heart.S2SplitSeconds,
                    start + toS2 + (squeeze * s2),
                    start + interval
                )
            );
        }

        return cycles;
    }

    public StateSpan[] States() =>
        [
            new(HeartState.S1, Start, S1End),
            new(HeartState.Systole, S1End, S2Start),
            new(HeartState.S2, S2Start, S2End),
            new(HeartState.Diastole, S2End, End),
        ];

    public IEnumerable<SoundEvent> Sounds(HeartSimulator heart)
    {
        double systole = S2Start - S1End,
            diastole = End - S2End,
            midSystole = S1End + (systole / 2),
            midDiastole = S2End + (diastole / 2);
        double gap = Math.Min(0.05, 0.15 * diastole),
            filling = Math.Min(0.07, 0.3 * diastole);
        yield return new(SoundKind.S1, Start, S1End);
        yield return new(SoundKind.A2, S2Start, S2End - Split);
        yield return new(SoundKind.P2, S2Start + Split, S2End);
        if (heart.ClickAmplitude > 0)
            yield return new(SoundKind.Click, midSystole, midSystole + Math.Min(0.025, systole / 2));
        if (heart.S3Amplitude > 0)
            yield return new(SoundKind.S3, S2End + gap, S2End + gap + filling);
        if (heart.S4Amplitude > 0)
            yield return new(SoundKind.S4, End - (gap / 2) - filling, End - (gap / 2));
        if (heart.Murmur is { } murmur)
        {
            var (from, to) = murmur.Timing switch
            {
                MurmurTiming.Systolic => (S1End, S2Start),
                MurmurTiming.EarlySystolic => (S1End, midSystole),
                MurmurTiming.LateSystolic => (midSystole, S2Start),
                MurmurTiming.Diastolic => (S2End, End),
                MurmurTiming.EarlyDiastolic => (S2End, midDiastole),
                MurmurTiming.LateDiastolic => (midDiastole, End),
                _ => (S1End, End),
            };
            yield return new(SoundKind.Murmur, from, to);
        }
    }
}
