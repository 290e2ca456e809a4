namespace Pcg;

/// <summary>The settings of a simulated heart; the defaults are a healthy adult at rest. Amplitudes are relative to S1's.</summary>
public sealed record HeartSimulator
{
    /// <summary>Samples per second, from 1,000 on.</summary>
    public double RateHz
    {
        get;
        init => field = Require.InRange(value, 1000, 384_000, nameof(RateHz));
    } = 2000;

    /// <summary>The length of the recording, from half a second on.</summary>
    public double DurationSeconds
    {
        get;
        init => field = Require.InRange(value, 0.5, 86_400, nameof(DurationSeconds));
    } = 10;

    /// <summary>The mean heart rate, from 25 to 240.</summary>
    public double HeartRateBpm
    {
        get;
        init => field = Require.InRange(value, 25, 240, nameof(HeartRateBpm));
    } = 72;

    /// <summary>The standard deviation of the beat interval as a share of its mean, up to 0.25.</summary>
    public double HeartRateVariability
    {
        get;
        init => field = Require.InRange(value, 0, 0.25, nameof(HeartRateVariability));
    } = 0.03;

    /// <summary>The main frequency of S1.</summary>
    public double S1Hz
    {
        get;
        init => field = Require.InRange(value, 15, 200, nameof(S1Hz));
    } = 45;

    /// <summary>The main frequency of S2.</summary>
    public double S2Hz
    {
        get;
        init => field = Require.InRange(value, 15, 200, nameof(S2Hz));
    } = 65;

    /// <summary>The amplitude of S2's aortic part. The pulmonary part has half of it.</summary>
    public double S2Amplitude
    {
        get;
        init => field = Require.InRange(value, 0, 10, nameof(S2Amplitude));
    } = 0.55;

    /// <summary>How long S2's pulmonary part follows the aortic one, up to 0.1 s. A fast heart shortens it.</summary>
    public double S2SplitSeconds
    {
        get;
        init => field = Require.InRange(value, 0, 0.1, nameof(S2SplitSeconds));
    }

    /// <summary>The amplitude of the third heart sound.</summary>
    public double S3Amplitude
    {
        get;
        init => field = Require.InRange(value, 0, 10, nameof(S3Amplitude));
    }

    /// <summary>The amplitude of the fourth heart sound.</summary>
    public double S4Amplitude
    {
        get;
        init => field = Require.InRange(value, 0, 10, nameof(S4Amplitude));
    }

    /// <summary>The amplitude of a mid-systolic click.</summary>
    public double ClickAmplitude
    {
        get;
        init => field = Require.InRange(value, 0, 10, nameof(ClickAmplitude));
    }

    /// <summary>The murmur, if any.</summary>
    public Murmur? Murmur { get; init; }

    /// <summary>The energy of the heart sounds and murmur over that of white noise, in decibels; null for no noise.</summary>
    public double? SignalToNoiseDb
    {
        get;
        init => field = value is { } db ? Require.InRange(db, -100, 200, nameof(SignalToNoiseDb)) : null;
    } = 30;

    /// <summary>The stethoscope; null for a flat one.</summary>
    public DeviceResponse? Device { get; init; }

    /// <summary>The largest magnitude in the finished recording.</summary>
    public double Peak
    {
        get;
        init => field = Require.Positive(value, nameof(Peak));
    } = 0.5;

    /// <summary>A healthy adult whose rate, pitches, noise and stethoscope are drawn as in the simulated cohort.</summary>
    public static HeartSimulator AnyHealthy(int seed = 0) =>
        TextbookHearts.Healthy(Seeds.Stream(seed, Streams.HeartSettings));

    /// <summary>Makes the recording. The same settings and seed give the same samples, and the beats do not move when a sound is added.</summary>
    public SimulatedHeart Run(int seed = 0)
    {
        var cycles = SimulatedCycle.Draw(this, Seeds.Stream(seed, Streams.HeartRhythm));
        SoundEvent[] events =
        [
            .. cycles
                .SelectMany(cycle => cycle.Sounds(this))
                .Where(sound => sound.StartSeconds < DurationSeconds)
                .OrderBy(sound => sound.StartSeconds),
        ];
        Signal Heard(Signal sound) => Device?.Apply(sound) ?? sound;

        var synthesis = new SoundSynthesis(this, events);
        var sounds = Heard(synthesis.HeartSounds(Seeds.Stream(seed, Streams.HeartSounds)));
        var murmur = Murmur is { EnergyRatio: var ratio }
            ? WithEnergy(
                Heard(synthesis.MurmurSound(Murmur, Seeds.Stream(seed, Streams.Murmur))),
                sounds.Energy * ratio / (1 - ratio)
            )
            : 0 * sounds;
        var noise = SignalToNoiseDb is { } db
            ? WithEnergy(
                synthesis.WhiteNoise(Seeds.Stream(seed, Streams.SensorNoise)),
                (sounds + murmur).Energy / Math.Pow(10, db / 10)
            )
            : 0 * sounds;

        double gain = Peak / (sounds + murmur + noise).Peak;
        var spans = cycles
            .SelectMany(cycle => cycle.States())
            .Where(span => span.StartSeconds < DurationSeconds)
            .Select(span => span with { EndSeconds = Math.Min(span.EndSeconds, DurationSeconds) });
        return new SimulatedHeart(gain * sounds, gain * murmur, gain * noise, new Segmentation(spans), events);
    }

    private static Signal WithEnergy(Signal signal, double energy) =>
        signal.Energy > 0 ? Math.Sqrt(energy / signal.Energy) * signal : signal;
}
