namespace Pcg;

/// <summary>The clips of one source, and how often it is drawn against the others.</summary>
internal sealed record ClipSource(TrainingClip[] Clips, double Weight);

/// <summary>
/// Draws the segmenter's training examples. A few thousand resting adults and some children are stretched to every
/// rate, coloured by other devices, mixed with noise and interrupted, so that the network cannot lean on the quirks of
/// its data.
/// </summary>
internal sealed class ExampleMaker(IReadOnlyList<ClipSource> sources, TrainingNoise noise)
{
    private const double ShortChance = 0.15;
    private const int FewestShortFrames = 80;
    private const int MostShortFrames = 250;
    private const int FewestLongFrames = 300;
    private const int MostLongFrames = 500;

    // 12 % of the examples hold no heart: 9 % are noise, and the other 3 % scrambled recordings.
    private const double NoHeartChance = 0.12;
    private const double NoiseOnlyChance = 0.09;

    private const double TransposeChance = 0.2;
    private const double ColourChance = 0.5;
    private const double AddNoiseChance = 0.35;
    private const double InterruptChance = 0.15;

    public Excerpt Draw(Random random)
    {
        var excerpt = DrawPlain(DrawFrameCount(random), random);
        if (random.NextDouble() < TransposeChance)
            Augmentations.Transpose(excerpt, random);
        if (random.NextDouble() < ColourChance)
            Augmentations.Colour(excerpt, random);
        if (random.NextDouble() < AddNoiseChance)
            Augmentations.AddNoise(excerpt, noise, random);
        if (random.NextDouble() < InterruptChance)
            Augmentations.Interrupt(excerpt, noise, random);
        return excerpt;
    }

    private static int DrawFrameCount(Random random) =>
        random.NextDouble() < ShortChance
            ? random.Next(FewestShortFrames, MostShortFrames)
            : random.Next(FewestLongFrames, MostLongFrames);

    private Excerpt DrawPlain(int frames, Random random) =>
        random.NextDouble() switch
        {
            < NoiseOnlyChance => Excerpt.WithoutHeart(noise.Draw(frames, random)),
            < NoHeartChance => Excerpt.WithoutHeart(noise.Scramble(DrawClip(random), frames, random)),
            _ => PacedHeart.Draw(DrawClip(random), frames, random),
        };

    private TrainingClip DrawClip(Random random)
    {
        TrainingClip[] clips = DrawSource(random).Clips;
        return clips[random.Next(clips.Length)];
    }

    private ClipSource DrawSource(Random random)
    {
        double remaining = random.Between(0, sources.Sum(source => source.Weight));
        foreach (var source in sources)
        {
            remaining -= source.Weight;
            if (remaining < 0)
                return source;
        }

        return sources[^1];
    }
}
