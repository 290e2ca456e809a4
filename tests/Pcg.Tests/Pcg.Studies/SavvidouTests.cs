using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Tests;

public class SavvidouTests
{
    private static readonly SimulatedHeart Heart = new HeartSimulator
    {
        HeartRateBpm = 75,
        HeartRateVariability = 0,
        SignalToNoiseDb = null,
    }.Run();

    [Fact]
    public void Features_DoubledGain_ScaleAsTheyMust()
    {
        var table = Savvidou.Features.Extract(
            new Dataset("test", [new("one", Heart.Signal, Heart.Beats), new("two", 2 * Heart.Signal, Heart.Beats)]),
            BeatSource.Reference
        );
        double[] Pair(string measure) => table.Values($"savvidou_s2_imf1_{measure}");
        Near.Equal(8 * Pair("mean")[0], Pair("mean")[1]);
        Near.Equal(Pair("entropy1")[0], Pair("entropy1")[1]);
        Near.Equal(Pair("logdiag")[0] + (18 * Math.Log(8)), Pair("logdiag")[1]);
    }

    [Fact]
    public void Features_AnotherRate_AreNearlyTheSame()
    {
        var heart = new HeartSimulator().Run();
        var table = Savvidou.Features.Extract(
            new Dataset(
                "test",
                [new("low", heart.Signal, heart.Beats), new("high", heart.Signal.Resample(44_100), heart.Beats)]
            ),
            BeatSource.Reference
        );
        Near.Equal(table.Values("savvidou_s1_imf1_entropy1")[0], table.Values("savvidou_s1_imf1_entropy1")[1], 0.02);
    }

    [Fact]
    public void Features_UnusableRecordings_GiveReasons() =>
        Assert.Equal(
            ["the recording is silent", "no beats: no whole S1 lies within the recording"],
            Savvidou
                .Features.Extract(
                    new Dataset(
                        "test",
                        [new("silent", 0 * Heart.Signal, Heart.Beats), new("short", Seeded.Noise(200), Heart.Beats)]
                    ),
                    BeatSource.Reference
                )
                .Rows.Select(row => row.Status)
        );

    [Fact]
    public void Pitch_SteadyHeart_IsItsPeriod() =>
        Assert.Equal(
            0.8,
            Savvidou.PitchSeconds(Savvidou.CepstrumOf(Savvidou.Filter(Heart.Signal), Heart.Beats)).Value,
            tolerance: 0.005
        );

    [Fact]
    [Trait("Category", "Slow")]
    public void Reproduce_AnyThreadCount_GivesTheSameFindings()
    {
        IReadOnlyList<Finding> Run(int threads, int seed) =>
            Savvidou
                .Reproduce(
                    new StudyData { PhysioNet = Datasets.Simulated(30) },
                    BoostingEngine.Managed,
                    new RunOptions { Threads = threads, Seed = seed }
                )
                .Findings;
        var findings = Run(threads: 1, seed: 0);
        Assert.Equal(findings, Run(threads: 3, seed: 0));
        Assert.NotEqual(findings, Run(threads: 3, seed: 1));
        Assert.All(findings, finding => Assert.True(finding is { Verdict: null, Note: "Simulated data." }));
    }
}
