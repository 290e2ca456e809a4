namespace Pcg;

/// <summary>
/// Gathers the clips that training examples are drawn from: recordings, simulated hearts, phones and noise.
/// </summary>
internal static class TrainingMaterial
{
    private const double CirCorWeight = 2;

    /// <summary>
    /// The weight of the simulated hearts, and that of the phones, against all the recordings together.
    /// </summary>
    private const double SimulatedShare = 0.06;

    private const int SimulatedHeartCount = 400;
    private const int RecordingsPerPhone = 3;
    private const int NoiseClipCount = 1200;
    private const double NoiseClipSeconds = 15;

    public static ExampleMaker Gather(IReadOnlyList<Recording> data, RunOptions options)
    {
        ClipSource[] recorded = RecordedSources(data, options);
        double simulatedWeight = SimulatedShare * recorded.Sum(source => source.Weight);
        var hearts = new ClipSource(SimulatedHearts(options), simulatedWeight);
        var phones = new ClipSource(SimulatedPhones(data, options), simulatedWeight);
        var noise = new TrainingNoise(NoiseClips(options));
        return new ExampleMaker([.. recorded, hearts, phones], noise);
    }

    /// <summary>Each source is drawn by the square root of its size, CirCor's twice as often.</summary>
    private static ClipSource[] RecordedSources(IReadOnlyList<Recording> data, RunOptions options)
    {
        TrainingClip[] clips = options.Map("Reading", data, ClipOf);
        var clipsBySource = Enumerable.Range(0, data.Count).GroupBy(i => data[i].Source, i => clips[i]);

        var sources = new List<ClipSource>();
        foreach (var source in clipsBySource)
        {
            double emphasis = source.Key == KnownSources.CirCor ? CirCorWeight : 1;
            sources.Add(new ClipSource([.. source], Math.Sqrt(source.Count()) * emphasis));
        }

        return [.. sources];
    }

    private static TrainingClip ClipOf(Recording recording)
    {
        // A gap in PhysioNet's annotation is noise that hides the heart. One in CirCor's was merely not annotated.
        var gap = recording.IsPartlyAnnotated ? FrameLabel.Unknown : FrameLabel.NoHeart;
        return TrainingClip.Of(recording.Signal, recording.ReferenceBeats!, gap);
    }

    private static TrainingClip[] SimulatedHearts(RunOptions options)
    {
        return options.Map("Simulating hearts", [.. Enumerable.Range(0, SimulatedHeartCount)], Simulate);

        TrainingClip Simulate(int index)
        {
            var random = Seeds.Stream(options.Seed, Streams.TrainingHeart(index));
            var heart = TextbookHearts.Any(random).Run(seed: index);
            return TrainingClip.Of(heart.Signal, heart.Beats);
        }
    }

    /// <summary>Knocks at the beats of every third recording, apart from CirCor's.</summary>
    private static TrainingClip[] SimulatedPhones(IReadOnlyList<Recording> data, RunOptions options)
    {
        int[] chosen = [.. Enumerable.Range(0, data.Count).Where(IsChosen)];
        return options.Map("Simulating phones", chosen, Simulate);

        bool IsChosen(int index) => data[index].Source != KnownSources.CirCor && index % RecordingsPerPhone == 0;

        TrainingClip Simulate(int index)
        {
            var beats = data[index].ReferenceBeats!;
            var random = Seeds.Stream(options.Seed, Streams.TrainingKnocks(index));
            var mix = new NoiseMix(beats.Spans[^1].EndSeconds, BandEnergies.RateHz, random);
            return TrainingClip.Of(mix.KnocksAt(beats), beats);
        }
    }

    /// <summary>The kinds of noise take turns.</summary>
    private static float[][] NoiseClips(RunOptions options)
    {
        NoiseKind[] kinds = Enum.GetValues<NoiseKind>();
        return options.Map("Simulating noise", [.. Enumerable.Range(0, NoiseClipCount)], Simulate);

        float[] Simulate(int index)
        {
            var kind = kinds[index % kinds.Length];
            int seed = Seeds.Derive(options.Seed, index);
            return BandEnergies.Prepare(NoiseSimulator.Run(kind, NoiseClipSeconds, BandEnergies.RateHz, seed));
        }
    }
}
