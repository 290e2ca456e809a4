namespace Pcg;

/// <summary>The clips of one source, and how often it is drawn against the others.</summary>
internal sealed record ClipSource(TrainingClip[] Clips, double Weight);

/// <summary>
/// Draws the segmenter's training examples. A few thousand resting adults and some children are stretched to every
/// rate, given murmurs, coloured by other devices, mixed with noise, gated and interrupted, so that the network cannot
/// lean on the quirks of its data.
/// </summary>
internal sealed class ExampleMaker(IReadOnlyList<ClipSource> sources, TrainingNoise noise)
{
    private const double ShortChance = 0.25;
    private const int FewestShortFrames = 55;
    private const int MostShortFrames = 200;
    private const int FewestLongFrames = 300;
    private const int MostLongFrames = 500;

    // 12 % of the examples hold no heart: 9 % are noise, and the other 3 % scrambled recordings.
    private const double NoHeartChance = 0.12;
    private const double NoiseOnlyChance = 0.09;

    /// <summary>So many are only paced and coloured, and keep their faintest detail.</summary>
    private const double PlainChance = 0.4;

    private const double TransposeChance = 0.2;
    private const double GateChance = 0.18;
    private const double AddNoiseChance = 0.35;
    private const double AddSoundChance = 0.15;
    private const double AddMurmurChance = 0.45;
    private const double ColourChance = 0.5;
    private const double CutHighsChance = 0.25;
    private const double InterruptChance = 0.15;

    public double TotalWeight => sources.Sum(source => source.Weight);

    /// <summary>The same examples, with these sources added.</summary>
    public ExampleMaker With(IEnumerable<ClipSource> more) => new([.. sources, .. more], noise);

    public Excerpt Draw(Random random)
    {
        var excerpt = DrawPlain(DrawFrameCount(random), random);
        if (!random.Chance(PlainChance))
            Change(excerpt, random);
        else if (random.Chance(ColourChance))
            Augmentations.Colour(excerpt, random);
        return excerpt;
    }

    /// <summary>Murmurs are added after the noise, so that they can be made to stand out from it.</summary>
    private void Change(Excerpt excerpt, Random random)
    {
        if (random.Chance(TransposeChance))
            Augmentations.Transpose(excerpt, random);

        if (random.Chance(GateChance))
            Gating.Apply(excerpt, random);
        else if (random.Chance(AddNoiseChance))
            Augmentations.AddNoise(excerpt, noise, random);

        if (random.Chance(AddSoundChance))
            AddedSounds.AddAny(excerpt, random);
        if (random.Chance(AddMurmurChance))
            AddedMurmurs.Add(excerpt, noise, random);

        if (random.Chance(ColourChance))
            Augmentations.Colour(excerpt, random);
        if (random.Chance(CutHighsChance))
            Augmentations.CutHighs(excerpt, random);
        if (random.Chance(InterruptChance))
            Augmentations.Interrupt(excerpt, noise, random);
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
        double remaining = random.Between(0, TotalWeight);
        foreach (var source in sources)
        {
            remaining -= source.Weight;
            if (remaining < 0)
                return source;
        }

        return sources[^1];
    }
}
