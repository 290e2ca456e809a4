namespace Pcg.Tests;

public class HeartAnalysisTests
{
    [Fact]
    [Trait("Category", "Slow")]
    public void Quality_SimulatedJunkDirectOrByPhone_IsUnsure()
    {
        var usable = new RunOptions().Map(
            "",
            [.. from kind in Enum.GetValues<NoiseKind>() from seed in Enumerable.Range(5000, 12) select (kind, seed)],
            junk =>
            {
                var sound = NoiseSimulator.Run(junk.kind, 9, 4000, junk.seed);
                return HeartAnalysis
                    .Of(junk.seed % 2 == 0 ? sound : NoiseSimulator.ThroughPhone(sound, junk.seed))
                    .Quality.IsUsable;
            }
        );
        TestContext.Current.TestOutputHelper.WriteLine($"Unsure: {usable.Count(yes => !yes)} of {usable.Length}");
        Assert.InRange(usable.Count(yes => !yes), 0.85 * usable.Length, usable.Length);
    }

    [Fact]
    [Trait("Category", "Slow")]
    public void Quality_SimulatedHeartsByPhone_AreUsable()
    {
        var usable = new RunOptions().Map("", [.. Datasets.Simulated(60, seed: 5).Index()], heart =>
            HeartAnalysis.Of(NoiseSimulator.ThroughPhone(heart.Item.Signal, heart.Index)).Quality.IsUsable
        );
        TestContext.Current.TestOutputHelper.WriteLine($"Unsure: {usable.Count(yes => !yes)} of {usable.Length}");
        Assert.InRange(usable.Count(yes => !yes), 0, 0.25 * usable.Length);
    }

    [Fact]
    public void Quality_SilenceNoiseAndSnippets_EachGiveTheirReason()
    {
        var slow = new HeartSimulator { HeartRateBpm = 50 }
            .Run()
            .Signal;
        static string Reason(Signal signal) => HeartAnalysis.Of(signal).Quality.Reason;
        Assert.Contains("silent", Reason(0 * slow));
        Assert.Contains("no heart sound", Reason(Seeded.Noise(20_000)));
        Assert.Contains("too short", Reason(slow.Slice(0, 1)));
        Assert.Contains("fewer than two beats", Reason(slow.Between(0, 2)));
    }

    [Fact]
    public void Summary_TrueBeats_GivesTheSimulatorsTruth()
    {
        var heart = new HeartSimulator
        {
            HeartRateBpm = 60,
            HeartRateVariability = 0,
            SignalToNoiseDb = null,
            S1Hz = 70,
            S2Hz = 90,
            Murmur = new(MurmurTiming.Systolic, MurmurShape.Plateau, 0.3) { HighHz = 250 },
        }.Run();
        var summary = BeatSummary.Of(heart.Signal, heart.Beats);
        Near.Equal(
            [1, 0.12, 0.23, 0.09, 0.56],
            [
                summary.CycleSeconds,
                summary.S1Seconds,
                summary.SystoleSeconds,
                summary.S2Seconds,
                summary.DiastoleSeconds,
            ]
        );
        Near.Equal(0.3, summary.MurmurEnergyRatio, 0.05);
        Assert.True(summary.AverageBeat.Between(0, 0.12).Peak > 20 * summary.AverageBeat.Between(0.55, 0.9).Peak);
        Assert.Null(BeatSummary.Of(0 * heart.Signal, heart.Beats));
    }

    [Fact]
    public void Envelope_ModulatedTone_IsTheModulation()
    {
        var slow = Signal.From(t => 1 + (0.5 * Math.Sin(Math.Tau * t)), 4, 1024);
        var tone = Signal.From(t => (1 + (0.5 * Math.Sin(Math.Tau * t))) * Math.Cos(Math.Tau * 100 * t), 4, 1024);
        Near.Equal(slow.Samples, tone.HilbertEnvelope().Samples);
        Near.Equal(slow.Between(1, 3).Samples, tone.HomomorphicEnvelope().Between(1, 3).Samples, 0.02);
        Assert.Equal(0, (0 * tone).HomomorphicEnvelope().Peak);
    }

    [Fact]
    public void Spectrogram_Noise_MatchesSciPy()
    {
        var spectrogram = Spectrogram.Of(Oracle.Input, 0.025, 0.01);
        Near.Equal(
            Oracle.Get("spectrogram"),
            [.. Enumerable.Range(0, spectrogram.FrameCount).SelectMany(frame => spectrogram[frame].ToArray())]
        );
        Assert.Throws<AnalysisException>(() => Spectrogram.Of(Oracle.Input, windowSeconds: 1));
    }

    [Fact]
    public void LogisticModel_WeightedRows_MatchesScikitLearn() =>
        Near.Equal(
            Oracle.Get("logistic"),
            LogisticModel
                .Fit(
                    [
                        .. Oracle
                            .Get("points")
                            .Chunk(5)
                            .Zip(Oracle.Get("labels"), (point, label) => (point, label == 1, 1 + label)),
                    ],
                    ridge: 2
                )
                .Weights,
            1e-6
        );
}
