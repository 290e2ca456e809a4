namespace Pcg;

/// <summary>Notes of a major scale over a bass line and drums, in steps of half a beat.</summary>
internal static class SimulatedMusic
{
    private const int StepsPerBeat = 2;
    private const int StepsPerBar = 8;

    /// <summary>The kick drum and the snare take turns on the beats, so each comes every four steps.</summary>
    private const int StepsPerDrum = 4;

    private const double SemitonesPerOctave = 12;
    private const double NoteChance = 0.8;
    private const double NoteOverBassPitch = 3;
    private const double PluckAttackSlope = 30;
    private const double PluckReleaseSlope = 10;

    private const double ExtraKickChance = 0.3;
    private const double KickSeconds = 0.15;
    private const double SnareSeconds = 0.1;
    private const double SnareCutoffHz = 3000;

    private static readonly int[] ScaleSemitones = [0, 2, 4, 5, 7, 9, 12];
    private static readonly double[] NoteHarmonics = [1, 0.5, 0.3, 0.2];

    public static void AddTo(SoundTrack track, double durationSeconds, Random random)
    {
        double beatsPerMinute = random.Between(60, 170);
        double stepSeconds = 60.0 / StepsPerBeat / beatsPerMinute;
        double keyHz = random.LogBetween(110, 330);
        double drumLoudness = random.OneIn(3) ? 0 : random.LogBetween(0.3, 3);
        double bassLoudness = random.LogBetween(0.1, 1.5);
        double kickHz = random.Between(45, 110);
        double fade = random.LogBetween(1, 6);
        bool[] kicks = DrawKicks(random);
        double[] bassHarmonics = [bassLoudness, bassLoudness / 2];
        double Envelope(double u) => Pluck(u, fade);

        // The first step comes before the recording starts.
        for (int step = 0; (step - 1) * stepSeconds < durationSeconds; step++)
        {
            double start = (step - 1) * stepSeconds;
            int semitones = ScaleSemitones[random.Next(ScaleSemitones.Length)];
            double noteHz = keyHz * Math.Pow(2, semitones / SemitonesPerOctave);
            if (random.Chance(NoteChance))
            {
                int noteSteps = random.Next(1, 4);
                track.AddTone(start, noteSteps * stepSeconds, _ => noteHz, NoteHarmonics, Envelope);
            }

            double bassHz = noteHz / NoteOverBassPitch;
            if (step % StepsPerBeat == 0)
                track.AddTone(start, StepsPerBeat * stepSeconds, _ => bassHz, bassHarmonics, Envelope);
            if (kicks[step % StepsPerBar])
                track.AddKnock(start, KickSeconds, kickHz, 2 * drumLoudness);
            if (step % StepsPerDrum == StepsPerBeat)
                track.AddRustle(start, SnareSeconds, SnareCutoffHz, drumLoudness / 2);
        }
    }

    /// <summary>For each step of the bar, whether the kick drum sounds.</summary>
    private static bool[] DrawKicks(Random random)
    {
        var kicks = new bool[StepsPerBar];
        for (int step = 0; step < StepsPerBar; step++)
            kicks[step] = step % StepsPerDrum == 0 || random.Chance(ExtraKickChance);
        return kicks;
    }

    private static double Pluck(double u, double fade)
    {
        double attack = Math.Min(1, PluckAttackSlope * u);
        double decay = Math.Exp(-fade * u);
        double release = Math.Min(1, PluckReleaseSlope * (1 - u));
        return attack * decay * release;
    }
}
