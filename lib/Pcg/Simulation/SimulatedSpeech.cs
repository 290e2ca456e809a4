namespace Pcg;

/// <summary>Syllables of one voice, with short gaps and some longer pauses.</summary>
internal static class SimulatedSpeech
{
    private const double PauseChance = 0.2;
    private const double PlosiveChance = 0.3;
    private const double PlosiveLeadSeconds = 0.03;

    private const int Harmonics = 16;
    private const double GainBetweenFormants = 0.4;
    private const double FormantGain = 2;
    private const double FormantHalfWidthHz = 90;

    public static void AddTo(SoundTrack track, double durationSeconds, Random random)
    {
        double voiceHz = random.LogBetween(85, 280);
        double start = random.Between(0, 0.3);
        while (start < durationSeconds)
        {
            double syllableSeconds = random.Between(0.07, 0.35);
            AddVowel(track, start, syllableSeconds, voiceHz, random);
            if (random.Chance(PlosiveChance))
                AddPlosive(track, start - PlosiveLeadSeconds, random);

            double gapSeconds = random.Chance(PauseChance) ? random.Between(0.2, 1) : random.Between(0.01, 0.12);
            start += syllableSeconds + gapSeconds;
        }
    }

    private static void AddVowel(SoundTrack track, double start, double seconds, double voiceHz, Random random)
    {
        double pitchHz = voiceHz * random.Between(0.85, 1.25);
        double glide = random.Between(-0.2, 0.15);
        double loudness = random.LogBetween(0.3, 1);
        double firstFormantHz = random.Between(280, 800);
        double secondFormantHz = random.Between(900, 2300);

        var harmonics = new double[Harmonics];
        for (int k = 1; k <= Harmonics; k++)
        {
            double resonance = Resonance(k * pitchHz, firstFormantHz) + Resonance(k * pitchHz, secondFormantHz);
            harmonics[k - 1] = (GainBetweenFormants + resonance) / k;
        }

        double GlidingHz(double u) => pitchHz * (1 + (glide * u));
        double Envelope(double u) => loudness * Math.Sqrt(Math.Sin(Math.PI * u));
        track.AddTone(start, seconds, GlidingHz, harmonics, Envelope);
    }

    /// <summary>A plosive puffs at the microphone.</summary>
    private static void AddPlosive(SoundTrack track, double start, Random random)
    {
        double seconds = random.Between(0.02, 0.08);
        double cutoffHz = random.LogBetween(60, 4000);
        double loudness = random.LogBetween(0.1, 1);
        track.AddRustle(start, seconds, cutoffHz, loudness);
    }

    private static double Resonance(double hz, double formantHz) =>
        FormantGain / (1 + Math.Pow((hz - formantHz) / FormantHalfWidthHz, 2));
}
