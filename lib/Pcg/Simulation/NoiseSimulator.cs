namespace Pcg;

/// <summary>Simulates what the public data sets lack: recordings with no heart in them, and recordings made with a phone.</summary>
public static class NoiseSimulator
{
    /// <summary>A sound of that kind with a peak of 0.5, or next to nothing for silence. The seed also picks its pitch, pace and colour.</summary>
    public static Signal Run(NoiseKind kind, double durationSeconds = 10, double rateHz = 2000, int seed = 0)
    {
        var mix = new NoiseMix(
            Require.InRange(durationSeconds, 0.5, 86_400),
            Require.InRange(rateHz, 1000, 384_000),
            Seeds.Stream(seed, Streams.Noise((int)kind))
        );
        var sound = kind switch
        {
            NoiseKind.Hiss => mix.Hiss(),
            NoiseKind.Hum => mix.Hum(),
            NoiseKind.Breathing => mix.Breathing(),
            NoiseKind.Speech => mix.Speech(),
            NoiseKind.Music => mix.Music(),
            NoiseKind.Handling => mix.Handling(),
            NoiseKind.Ticking => mix.Ticking(),
            NoiseKind.Silence => mix.LastBit(),
            _ => throw new ArgumentOutOfRangeException(nameof(kind), $"There is no kind of noise numbered {kind}."),
        };
        return kind == NoiseKind.Silence ? sound : WithPeak(mix.OverRoomNoise(sound), 0.5);
    }

    /// <summary>
    /// A sound as a phone pressed to the chest might record it: at 44.1 kHz, without its deepest tones, over hiss and faint voices,
    /// with knocks at the start or the end.
    /// </summary>
    public static Signal ThroughPhone(Signal sound, int seed = 0)
    {
        const double RateHz = 44_100;
        var random = Seeds.Stream(seed, Streams.Phone);
        var heard = sound.Resample(RateHz).HighPass(random.Between(40, 200), order: 2, zeroPhase: true);
        Signal Noise(NoiseKind kind, double decibels)
        {
            var noise = Run(kind, heard.DurationSeconds + 0.5, RateHz, random.Next()).Slice(0, heard.Length);
            return Math.Pow(10, decibels / 20) * heard.Rms / noise.Rms * noise;
        }

        double knocking = random.Between(0, 1),
            from = random.Next(2) == 0 ? 0 : heard.DurationSeconds - knocking;
        var knocks = Noise(NoiseKind.Handling, random.Between(0, 15))
            .ToArray()
            .Select((sample, i) => i / RateHz >= from && i / RateHz < from + knocking ? sample : 0);
        return WithPeak(
            heard
                + Noise(NoiseKind.Hiss, random.Between(-25, -5))
                + Noise(NoiseKind.Speech, random.Between(-35, -10))
                + new Signal(knocks, RateHz),
            random.Between(0.02, 0.95)
        );
    }

    private static Signal WithPeak(Signal sound, double peak) => sound.Peak > 0 ? peak / sound.Peak * sound : sound;
}
