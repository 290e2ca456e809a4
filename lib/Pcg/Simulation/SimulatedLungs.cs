namespace Pcg;

/// <summary>
/// Breaths of 10 to 50 a minute: a rustle in and a softer one out, perhaps with crackles or a wheeze.
/// </summary>
internal static class SimulatedLungs
{
    private const double CracklesChance = 0.35;
    private const double WheezeChance = 0.35;

    public static void AddTo(SoundTrack track, double durationSeconds, Random random)
    {
        double periodSeconds = random.LogBetween(1.2, 6);
        double inShare = random.Between(0.25, 0.45);
        double outShare = random.Between(0.2, 0.55);
        double outLoudness = random.LogBetween(0.1, 1.2);
        double cutoffHz = random.LogBetween(80, 700);
        int crackles = random.Chance(CracklesChance) ? random.Next(3, 25) : 0;
        double crackleHz = random.LogBetween(80, 600);
        double wheezeLoudness = random.Chance(WheezeChance) ? random.LogBetween(0.5, 4) : 0;
        double wheezeHz = random.LogBetween(70, 600);

        double start = -random.Between(0, periodSeconds);
        while (start < durationSeconds)
        {
            double breathSeconds = periodSeconds * random.Between(0.9, 1.1);
            double inSeconds = inShare * breathSeconds;
            double outSeconds = outShare * breathSeconds;
            track.AddRustle(start, inSeconds, cutoffHz, loudness: 1);
            track.AddRustle(start + inSeconds, outSeconds, cutoffHz, outLoudness);
            for (int i = 0; i < crackles; i++)
                AddCrackle(track, start + random.Between(0, inSeconds), crackleHz, random);
            AddWheeze(track, start + inSeconds, outSeconds, wheezeHz, wheezeLoudness);
            start += breathSeconds;
        }
    }

    private static void AddCrackle(SoundTrack track, double start, double usualHz, Random random)
    {
        double seconds = random.LogBetween(0.01, 0.05);
        double pitchHz = usualHz * random.LogBetween(0.8, 1.25);
        track.AddKnock(start, seconds, pitchHz, loudness: random.LogBetween(1, 8));
    }

    /// <summary>A tone that swells, fades and sinks a little.</summary>
    private static void AddWheeze(SoundTrack track, double start, double seconds, double pitchHz, double loudness)
    {
        double SinkingHz(double u) => pitchHz * (1.1 - (0.2 * u));
        double Envelope(double u) => loudness * Math.Sin(Math.PI * u);
        track.AddTone(start, seconds, SinkingHz, harmonics: [1, 0.3], Envelope);
    }
}
