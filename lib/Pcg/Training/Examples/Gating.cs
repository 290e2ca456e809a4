namespace Pcg;

/// <summary>Silences the pauses of an example, as noise gates, codecs and the editors of teaching files do.</summary>
internal static class Gating
{
    private const double DigitalSilenceChance = 0.4;

    /// <summary>A frame beside an open one keeps this share of its energy, since their windows overlap.</summary>
    private const double RemainderAtAnEnd = 0.15;

    /// <summary>The share of the frames that a gate shuts out.</summary>
    private static readonly UniformRange ShutShare = new(0.2, 0.65);

    private static readonly UniformRange RemainderDb = new(-45, -12);

    public static void Apply(Excerpt excerpt, Random random)
    {
        double remainder = random.Chance(DigitalSilenceChance) ? 0 : RemainderDb.DrawRatio(random);
        bool hasBeats = excerpt.FramesOf(HeartState.Diastole).Any();
        if (hasBeats && !random.OneIn(3))
            SilencePauses(excerpt, remainder, systoleToo: !random.OneIn(4));
        else
            SilenceSoftFrames(excerpt, remainder, ShutShare.Draw(random));
    }

    /// <summary>A pause that may hold a murmur is left alone. Windows at its ends still reach the sounds.</summary>
    private static void SilencePauses(Excerpt excerpt, double remainder, bool systoleToo)
    {
        var pauses = excerpt.RunsOf(HeartState.Diastole).Concat(systoleToo ? excerpt.RunsOf(HeartState.Systole) : []);
        foreach (var pause in pauses)
        {
            if (!excerpt.Truths[pause.Start..pause.End].All(truth => truth.Murmur == Truth.No))
                continue;

            for (int frame = pause.Start; frame < pause.End; frame++)
            {
                bool isAtAnEnd = frame == pause.Start || frame == pause.End - 1;
                Shut(excerpt, frame, isAtAnEnd ? Math.Max(remainder, RemainderAtAnEnd) : remainder);
            }
        }
    }

    private static void SilenceSoftFrames(Excerpt excerpt, double remainder, double share)
    {
        double[] totals = [.. Enumerable.Range(0, excerpt.Frames).Select(excerpt.Total)];
        double threshold = Quantiles.Of(totals, share);
        for (int frame = 0; frame < excerpt.Frames; frame++)
        {
            if (totals[frame] >= threshold)
                continue;

            double loudestNeighbour = Math.Max(
                totals[Math.Max(0, frame - 1)],
                totals[Math.Min(totals.Length - 1, frame + 1)]
            );
            Shut(excerpt, frame, loudestNeighbour >= threshold ? Math.Max(remainder, RemainderAtAnEnd) : remainder);
        }
    }

    /// <summary>What was to be heard in the frame may be gone.</summary>
    private static void Shut(Excerpt excerpt, int frame, double gain)
    {
        excerpt.Scale(frame, gain);
        ref var truth = ref excerpt.Truths[frame];
        truth = new FrameTruth(truth.Label, Doubted(truth.Murmur), Doubted(truth.S3), Doubted(truth.S4));

        static Truth Doubted(Truth truth) => truth == Truth.Yes ? Truth.Unknown : truth;
    }
}
