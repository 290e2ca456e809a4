namespace Pcg.Tests;

public class HeartSimulatorTests
{
    private static readonly HeartSimulator Clean = new() { SignalToNoiseDb = null };

    [Theory]
    [InlineData(30, 0.02)]
    [InlineData(220, 0.1)]
    public void Run_RateAndVariability_AreAsSet(double bpm, double variability)
    {
        var onsets = (
            Clean with
            {
                HeartRateBpm = bpm,
                HeartRateVariability = variability,
                DurationSeconds = 30_000 / bpm,
                RateHz = 1000,
            }
        )
            .Run()
            .Beats.OnsetsSeconds(HeartState.S1);
        var intervals = Moments.Of([.. onsets.Skip(1).Zip(onsets, (next, last) => next - last)]);
        Near.Equal(60 / bpm, intervals.Mean, 0.02);
        Near.Equal(variability, intervals.StandardDeviation / intervals.Mean, 0.1);
    }

    [Fact]
    public void Run_Healthy_SoundsOnlyInS1AndS2() =>
        Near.Equal(1, ShareIn(Clean.Run(), heart => heart.Signal, HeartState.S1, HeartState.S2), 1e-6);

    [Theory]
    [InlineData(MurmurTiming.Systolic, HeartState.Systole)]
    [InlineData(MurmurTiming.LateSystolic, HeartState.Systole)]
    [InlineData(MurmurTiming.EarlyDiastolic, HeartState.Diastole)]
    public void Run_Murmur_HasItsPlaceAndEnergy(MurmurTiming timing, HeartState state)
    {
        var heart = (Clean with { Murmur = new(timing, MurmurShape.Plateau, 0.3) }).Run();
        Near.Equal(0.3, ShareIn(heart, heart => heart.Signal, state), 1e-3);
        Near.Equal(1, ShareIn(heart, heart => heart.Murmur, state), 1e-3);
    }

    [Theory]
    [InlineData(MurmurShape.Plateau, 0.5)]
    [InlineData(MurmurShape.Crescendo, 0.14)]
    [InlineData(MurmurShape.Decrescendo, 0.86)]
    public void Run_MurmurShape_SetsTheFirstHalfsShare(MurmurShape shape, double share)
    {
        var heart = (Clean with { DurationSeconds = 60, Murmur = new(MurmurTiming.Systolic, shape, 0.3) }).Run();
        double firstHalves = heart
            .Events.Where(sound => sound.Kind == SoundKind.Murmur)
            .Sum(sound => heart.Murmur.Between(sound.StartSeconds, (sound.StartSeconds + sound.EndSeconds) / 2).Energy);
        Assert.Equal(share, firstHalves / heart.Murmur.Energy, tolerance: 0.03);
    }

    [Fact]
    public void Run_ExtraSounds_AreHeardWhereTheTruthSays()
    {
        var heart = (
            Clean with
            {
                S3Amplitude = 0.3,
                S4Amplitude = 0.3,
                ClickAmplitude = 0.3,
                S2SplitSeconds = 0.05,
            }
        ).Run();
        var first = heart.Events.DistinctBy(sound => sound.Kind).ToDictionary(sound => sound.Kind);
        Assert.Equal(
            [SoundKind.S1, SoundKind.Click, SoundKind.A2, SoundKind.P2, SoundKind.S3, SoundKind.S4],
            first.Keys
        );
        Assert.All(first.Values, sound =>
            Assert.InRange(heart.Signal.Between(sound.StartSeconds, sound.EndSeconds).Peak, 0.05, 0.5001)
        );
        Near.Equal(0.05, first[SoundKind.P2].StartSeconds - first[SoundKind.A2].StartSeconds);
    }

    [Fact]
    public void Run_NoiseAndDevice_AreAsSet()
    {
        var noisy = (Clean with { SignalToNoiseDb = 6 }).Run();
        Near.Equal(6, 10 * Math.Log10(noisy.HeartSounds.Energy / noisy.Noise.Energy));
        static double DeepShare(Signal signal) => signal.LowPass(55, 8).Energy / signal.Energy;
        Assert.True(
            DeepShare((Clean with { Device = new(100, 600, Order: 2) }).Run().Signal)
                < 0.2 * DeepShare(Clean.Run().Signal)
        );
    }

    [Fact]
    public void Run_Seed_DecidesTheSamples()
    {
        Assert.Equal(Clean.Run(1).Signal.ToArray(), Clean.Run(1).Signal.ToArray());
        Assert.NotEqual(Clean.Run(1).Signal.ToArray(), Clean.Run(2).Signal.ToArray());
    }

    [Fact]
    public void Settings_OutOfRange_NameTheLimits() =>
        Assert.Contains(
            "HeartRateBpm must be from 25 to 240",
            Assert.Throws<ArgumentOutOfRangeException>(() => Clean with { HeartRateBpm = 0 }).Message
        );

    private static double ShareIn(
        SimulatedHeart heart,
        Func<SimulatedHeart, Signal> part,
        params HeartState[] states
    ) =>
        heart
            .Beats.Spans.Where(span => states.Contains(span.State))
            .Sum(span => part(heart).Between(span.StartSeconds, span.EndSeconds).Energy) / part(heart).Energy;
}
