using Pcg.Learning;

namespace Pcg.Tests;

public class BoostingTests
{
    public static MatrixTheoryData<string, Booster, TreeGrowth> Kinds =>
        new(["xgboost", "lightgbm", "managed"], Enum.GetValues<Booster>(), Enum.GetValues<TreeGrowth>());

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Fit_RingOfTinyFeatures_LearnsItTheSameOnAnyThread(string engine, Booster booster, TreeGrowth growth)
    {
        static LabelledData Ring(int seed) =>
            Examples.Labelled(800, (x, y) => (x * x) + (y * y) > 1.4, seed, scale: 1e-12);
        var learner = new BoostedTrees(
            new()
            {
                Booster = booster,
                Growth = growth,
                Subsample = 0.8,
                Rounds = 40,
            },
            Needs.Engine(engine)
        );
        var fits = new RunOptions { Threads = 2 }.Map("", [5, 5, 5, 6], seed =>
            learner.Fit(Ring(0), new RunOptions { Seed = seed })
        );

        Assert.InRange(fits[0].Score(Ring(1)).BalancedAccuracy.Value, 0.94, 1);
        Assert.Equal(2, fits.Select(fit => fit.ProbabilityAbnormal([1e-12, 0.6e-12])).Distinct().Count());
    }

    [Theory]
    [InlineData("xgboost")]
    [InlineData("lightgbm")]
    [InlineData("managed")]
    public void Fit_OneStump_TakesTheNewtonStep(string engine)
    {
        // Each side has G = ∓20 · 0.5 and H = 20 · 0.25, so its leaf is ±10 / (5 + 1).
        var data = Examples.OnALine([.. Enumerable.Repeat(1.0, 20)], [.. Enumerable.Repeat(2.0, 20)]);
        var stump = new BoostedTrees(
            new()
            {
                Rounds = 1,
                LearningRate = 1,
                MaxDepth = 1,
            },
            Needs.Engine(engine)
        ).Fit(data);
        Near.Equal(1 / (1 + Math.Exp(-10 / 6.0)), stump.ProbabilityAbnormal([2]), 1e-6);
        Near.Equal(1 / (1 + Math.Exp(10 / 6.0)), stump.ProbabilityAbnormal([1]), 1e-6);
    }

    [Theory]
    [InlineData("xgboost")]
    [InlineData("lightgbm")]
    [InlineData("managed")]
    public void Fit_ConstantFeature_GivesOneAnswer(string engine) =>
        Near.Equal(
            0.5,
            new BoostedTrees(engine: Needs.Engine(engine))
                .Fit(Examples.OnALine([1, 1, 1], [1, 1, 1]))
                .ProbabilityAbnormal([7]),
            1e-6
        );

    [Fact]
    public void Fit_OneClass_NamesTheCounts() =>
        Assert.Contains(
            "0 abnormal",
            Assert.Throws<AnalysisException>(() => new BoostedTrees().Fit(Examples.OnALine([1, 2], []))).Message
        );

    [Fact]
    public void Score_OtherColumns_IsRefused() =>
        Assert.Throws<ArgumentException>(() =>
            new BoostedTrees().Fit(Examples.OnALine([1, 2], [3, 4])).Score(Examples.Labelled(5, (x, _) => x > 0))
        );
}
