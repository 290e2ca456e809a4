namespace Pcg;

/// <summary>Turns the simulator's events into samples.</summary>
internal sealed class SoundSynthesis(HeartSimulator heart, IReadOnlyList<SoundEvent> events)
{
    private readonly int _length = checked((int)Math.Round(heart.DurationSeconds * heart.RateHz));

    /// <summary>Each sound is a tone that falls in pitch, with a locked second harmonic, under an envelope that rises fast and dies away.</summary>
    public Signal HeartSounds(Random random)
    {
        var samples = new double[_length];
        foreach (var sound in events.Where(sound => sound.Kind != SoundKind.Murmur))
        {
            var (amplitude, frequencyHz) = sound.Kind switch
            {
                SoundKind.S1 => (1, heart.S1Hz),
                SoundKind.A2 => (heart.S2Amplitude, heart.S2Hz),
                SoundKind.P2 => (heart.S2Amplitude / 2, 0.9 * heart.S2Hz),
                SoundKind.S3 => (heart.S3Amplitude, 32),
                SoundKind.S4 => (heart.S4Amplitude, 26),
                _ => (heart.ClickAmplitude, 140.0),
            };
            amplitude *= random.Between(0.9, 1.1);
            double turns = frequencyHz * random.Between(0.97, 1.03) * (sound.EndSeconds - sound.StartSeconds);
            foreach (var (index, u) in Positions(sound))
            {
                double phase = Math.Tau * turns * u * (1.15 - (0.2 * u)),
                    envelope = Math.Pow(Math.Sin(Math.PI * Math.Pow(u, 0.6)), 2);
                samples[index] += amplitude * envelope * (Math.Sin(phase) + (0.25 * Math.Sin(2 * phase)));
            }
        }

        return Signal.Own(samples, heart.RateHz);
    }

    public Signal MurmurSound(Murmur murmur, Random random)
    {
        var turbulence = WhiteNoise(random).BandPass(murmur.LowHz, murmur.HighHz, order: 4);
        var samples = new double[_length];
        foreach (var (index, u) in events.Where(sound => sound.Kind == SoundKind.Murmur).SelectMany(Positions))
        {
            double edge = Math.Min(u, 1 - u),
                level = murmur.Shape switch
                {
                    MurmurShape.Crescendo => u,
                    MurmurShape.Decrescendo => 1 - u,
                    MurmurShape.Diamond => 2 * edge,
                    _ => 1,
                };

            // A short ramp at each end avoids a click.
            samples[index] = turbulence[index] * level * Math.Min(1, 20 * edge);
        }

        return Signal.Own(samples, heart.RateHz);
    }

    public Signal WhiteNoise(Random random) =>
        Signal.Own([.. Enumerable.Range(0, _length).Select(_ => random.Gaussian())], heart.RateHz);

    /// <summary>The samples within a sound, each with how far through the sound it is, from 0 to 1.</summary>
    private IEnumerable<(int Index, double Fraction)> Positions(SoundEvent sound)
    {
        double start = sound.StartSeconds * heart.RateHz,
            end = sound.EndSeconds * heart.RateHz;
        for (int i = (int)Math.Ceiling(start); i < Math.Min(end, _length); i++)
            yield return (i, (i - start) / (end - start));
    }
}
