namespace Pcg;

/// <summary>
/// Draws the segmenter's training examples. A few thousand resting adults and some children are stretched to every rate, coloured by
/// other devices, mixed with noise and interrupted, so that the network cannot lean on the quirks of its data.
/// </summary>
/// <param name="groups">The clips of each source, with how often it is drawn.</param>
/// <param name="noises">Clips with no heart.</param>
internal sealed class ExampleMaker(
    IReadOnlyList<(TrainingClip[] Clips, double Weight)> groups,
    IReadOnlyList<float[]> noises
)
{
    private const int Bands = BandEnergies.Count,
        Hop = BandEnergies.Hop;

    /// <summary>The network's input, and for each frame a state or one of <see cref="TrainingClip"/>'s marks.</summary>
    public (float[] Input, sbyte[] Targets) Draw(Random random)
    {
        int frames = random.NextDouble() < 0.15 ? random.Next(80, 250) : random.Next(300, 500);
        var (energies, targets) = random.NextDouble() switch
        {
            < 0.09 => NoHeart(Noise(random, frames)),
            < 0.12 => NoHeart(Scrambled(random, frames)),
            _ => Heart(random, frames),
        };
        if (random.NextDouble() < 0.2)
            Transpose(energies, factor: Math.Exp(random.Between(-0.2, 1.5)));
        if (random.NextDouble() < 0.5)
            Colour(energies, random);
        if (random.NextDouble() < 0.35)
            Add(energies, Noise(random, targets.Length), decibels: random.Between(-25, 0));
        if (random.NextDouble() < 0.15)
            Interrupt(energies, targets, random);
        return (NetworkInput.Of(energies), targets);
    }

    private static (float[], sbyte[]) NoHeart(float[] energies) =>
        (energies, [.. Enumerable.Repeat(TrainingClip.NoHeart, energies.Length / Bands)]);

    /// <summary>Every frequency times a factor. Through a phone's microphone, a heart's sounds can lie two octaves higher.</summary>
    private static void Transpose(float[] energies, double factor)
    {
        float[] before = [.. energies];
        for (int band = 0; band < Bands; band++)
        {
            double from = BandEnergies.Edges[band] - 0.5,
                to = BandEnergies.Edges[band + 1] - 0.5;
            float[] shares =
            [
                .. Enumerable
                    .Range(0, Bands)
                    .Select(source =>
                    {
                        double low = factor * (BandEnergies.Edges[source] - 0.5),
                            high = factor * (BandEnergies.Edges[source + 1] - 0.5);
                        return (float)((Math.Max(0, Math.Min(to, high) - Math.Max(from, low)) / (high - low)) + 1e-4);
                    }),
            ];
            for (int row = 0; row < energies.Length; row += Bands)
            {
                energies[row + band] = 0;
                for (int source = 0; source < Bands; source++)
                    energies[row + band] += shares[source] * before[row + source];
            }
        }
    }

    /// <summary>Another device: a tilt, a ripple, and perhaps the loss of the deepest bands, as in a phone.</summary>
    private static void Colour(float[] energies, Random random)
    {
        double tilt = random.Between(-4, 8),
            ripple = random.Between(0, 5),
            phase = random.Between(0, Math.Tau),
            cutBand = random.NextDouble() < 0.3 ? random.Between(2, 13) : 0;
        for (int band = 0; band < Bands; band++)
        {
            double octave = Math.Log2(band + 1),
                decibels =
                    (tilt * (octave - 2))
                    + (ripple * Math.Sin(phase + (2 * octave)))
                    - (10 * Math.Log10(1 + Math.Pow(cutBand / (band + 1), 5)));
            float gain = (float)Math.Pow(10, decibels / 10);
            for (int i = band; i < energies.Length; i += Bands)
                energies[i] *= gain;
        }
    }

    /// <summary>Energies of unrelated sounds add.</summary>
    private static void Add(Span<float> energies, ReadOnlySpan<float> noise, double decibels)
    {
        float gain = (float)(Math.Pow(10, decibels / 10) * Sum(energies) / Math.Max(Sum(noise), 1e-20));
        for (int i = 0; i < energies.Length; i++)
            energies[i] += gain * noise[i];
    }

    private static double Sum(ReadOnlySpan<float> values)
    {
        double sum = 0;
        foreach (float value in values)
            sum += value;
        return sum;
    }

    private TrainingClip Clip(Random random)
    {
        double pick = random.Between(0, groups.Sum(group => group.Weight));
        var clips = groups.FirstOrDefault(group => (pick -= group.Weight) < 0, groups[^1]).Clips;
        return clips[random.Next(clips.Length)];
    }

    /// <summary>Moving the windows faster or slower changes the heart's rate but not its pitch. As in life, diastole changes most.</summary>
    private (float[], sbyte[]) Heart(Random random, int frames)
    {
        var clip = Clip(random);
        double pace = random.NextDouble() switch
        {
            < 0.45 => 0,
            < 0.8 => random.Between(-0.4, 0.4),
            _ => random.Between(-1.1, 1.3),
        };
        double drift = pace == 0 ? 0 : random.Between(-0.3, 0.3) / frames,
            irregularity = random.NextDouble() < 0.12 ? 0.35 : 0,
            thisBeat = 0;
        double balance = pace == 0 ? 0 : random.Between(-0.5, 0.5);
        double at = Math.Max(
            Hop / 2,
            random.Between(-1000, clip.Samples.Length - (frames * Hop * Math.Exp(0.7 * pace)) + 1000)
        );
        var centres = new List<int>();
        for (
            at = Math.Min(at, Math.Max(Hop / 2, clip.Samples.Length - 2000));
            centres.Count < frames && at < clip.Samples.Length;
            pace += drift
        )
        {
            centres.Add((int)at);
            sbyte state = clip.States[(int)at];
            thisBeat = state == 2 ? irregularity * random.Gaussian() : thisBeat;
            at +=
                Hop
                * Math.Exp(
                    state switch
                    {
                        3 => pace + thisBeat + (0.5 * balance),
                        < 0 => pace,
                        1 => (pace > 0 ? 0.65 * pace : 0.35 * pace) - (0.3 * balance),
                        _ => pace > 0 ? 0.3 * pace : 0.1 * pace,
                    }
                );
        }

        return (BandEnergies.At(clip.Samples, [.. centres]), [.. centres.Select(centre => clip.States[centre])]);
    }

    private float[] Noise(Random random, int frames)
    {
        float[] noise = noises[random.Next(noises.Count)];
        double step = Hop * random.Between(0.8, 1.25),
            start = random.Between(0, noise.Length - (frames * step));
        return BandEnergies.At(noise, [.. Enumerable.Range(0, frames).Select(t => (int)(start + (t * step)))]);
    }

    /// <summary>Real sound without a heart's rhythm: the background of a recording's diastoles, alone or with single sounds at random times.</summary>
    private float[] Scrambled(Random random, int frames)
    {
        var clip = Clip(random);
        double soundShare = random.Next(2) * random.Between(0.05, 0.4);
        var centres = new List<int>();
        for (int tries = 0; centres.Count < frames && tries < 100 * frames; tries++)
        {
            int at = random.Next(clip.States.Length);
            bool sound = random.NextDouble() < soundShare;
            sbyte wanted = (sbyte)(sound ? 2 * random.Next(2) : 3);
            while (sound && at < clip.States.Length - 1 && clip.States[at] == wanted)
                at++;
            while (at < clip.States.Length - 1 && clip.States[at] != wanted)
                at++;

            // Windows keep clear of the sounds on both sides of a diastole.
            int clear = sound ? 0 : 2 * Hop;
            for (at += clear; at + clear < clip.States.Length && clip.States[at + clear] == wanted; at += Hop)
                centres.Add(at);
        }

        return centres.Count < frames
            ? Noise(random, frames)
            : BandEnergies.At(clip.Samples, [.. centres.Take(frames)]);
    }

    /// <summary>For some seconds the stethoscope is off the chest: silence, or noise that is softer or far louder than the heart was.</summary>
    private void Interrupt(float[] energies, sbyte[] targets, Random random)
    {
        int length = random.Next(50, 250),
            start = random.Next(-length / 2, targets.Length - Math.Min(targets.Length, length / 2));
        var (from, to) = (Math.Max(0, start), Math.Min(targets.Length, start + length));
        var stretch = energies.AsSpan((from * Bands)..(to * Bands));
        float[] before = stretch.ToArray();
        Add(stretch, Noise(random, to - from), decibels: random.Between(-30, 25));
        float keep = random.NextDouble() < 0.2 ? 0 : 1;
        for (int i = 0; i < stretch.Length; i++)
            stretch[i] = keep * Math.Max(0, stretch[i] - before[i]);
        targets.AsSpan(from..to).Fill(TrainingClip.NoHeart);
    }
}
