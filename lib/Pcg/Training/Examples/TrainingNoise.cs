namespace Pcg;

/// <summary>Draws the band energies of sound that has no heart's rhythm.</summary>
/// <param name="clips">Clips with no heart.</param>
internal sealed class TrainingNoise(IReadOnlyList<float[]> clips)
{
    private const int HopSamples = BandEnergies.HopSamples;

    /// <summary>Windows keep this clear of the sounds on both sides of a diastole.</summary>
    private const int ClearanceSamples = 2 * HopSamples;

    private const int TriesPerFrame = 100;

    /// <summary>The factor on the windows' hop.</summary>
    private static readonly UniformRange Speed = new(0.8, 1.25);

    /// <summary>The chance that a scrambled piece is a sound, in an example that has any.</summary>
    private static readonly UniformRange SoundChance = new(0.05, 0.4);

    /// <summary>A stretch of one of the clips.</summary>
    public float[] Draw(int frames, Random random)
    {
        float[] clip = clips[random.Next(clips.Count)];
        double hop = HopSamples * Speed.Draw(random);
        double start = random.Between(0, clip.Length - (frames * hop));

        var centres = new int[frames];
        for (int frame = 0; frame < frames; frame++)
            centres[frame] = (int)(start + (frame * hop));
        return BandEnergies.At(clip, centres);
    }

    /// <summary>
    /// Real sound without a heart's rhythm: the background of a recording's diastoles, alone or with single sounds at
    /// random times. Plain noise stands in if the recording gives too little.
    /// </summary>
    public float[] Scramble(TrainingClip heart, int frames, Random random)
    {
        bool hasSounds = TossCoin(random);
        double drawnChance = SoundChance.Draw(random);
        double soundChance = hasSounds ? drawnChance : 0;

        var centres = new List<int>();
        for (int tries = 0; tries < TriesPerFrame * frames; tries++)
        {
            int from = random.Next(heart.Length);
            if (random.NextDouble() < soundChance)
                AddSound(centres, heart.Labels, from, TossCoin(random) ? FrameLabel.S2 : FrameLabel.S1);
            else
                AddDiastole(centres, heart.Labels, from);

            if (centres.Count >= frames)
                return BandEnergies.At(heart.Samples, [.. centres.Take(frames)]);
        }

        return Draw(frames, random);
    }

    private static bool TossCoin(Random random) => random.Next(2) == 1;

    /// <summary>The windows of the next whole sound of this kind.</summary>
    private static void AddSound(List<int> centres, FrameLabel[] labels, int from, FrameLabel sound)
    {
        int outside = from;
        while (outside < labels.Length - 1 && labels[outside] == sound)
            outside++;
        AddNextRun(centres, labels, outside, sound, clearance: 0);
    }

    /// <summary>The windows of the rest of this diastole, or else of the next.</summary>
    private static void AddDiastole(List<int> centres, FrameLabel[] labels, int from) =>
        AddNextRun(centres, labels, from, FrameLabel.Diastole, ClearanceSamples);

    private static void AddNextRun(List<int> centres, FrameLabel[] labels, int from, FrameLabel wanted, int clearance)
    {
        int start = from;
        while (start < labels.Length - 1 && labels[start] != wanted)
            start++;

        int centre = start + clearance;
        while (centre + clearance < labels.Length && labels[centre + clearance] == wanted)
        {
            centres.Add(centre);
            centre += HopSamples;
        }
    }
}
