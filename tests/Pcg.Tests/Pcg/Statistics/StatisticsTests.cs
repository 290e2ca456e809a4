using CsCheck;

namespace Pcg.Tests;

public class StatisticsTests
{
    [Fact]
    public void Moments_Noise_MatchSciPy()
    {
        var moments = Moments.Of(Oracle.Get("x"));
        Near.Equal(
            Oracle.Get("moments"),
            [moments.Mean, moments.StandardDeviation.Value, moments.Skewness.Value, moments.ExcessKurtosis.Value]
        );
    }

    [Fact]
    public void Moments_Constant_HaveNoShape() =>
        Assert.True(Moments.Of([0.1, 0.1, 0.1]) is { PopulationVariance: 0, Skewness: null, ExcessKurtosis: null });

    [Fact]
    public void Moments_NaN_Throws() => Assert.Throws<ArgumentException>(() => Moments.Of([1, double.NaN]));

    [Fact]
    public void RankSum_Ties_MatchesSciPy() =>
        Matches("ranksum", Wilcoxon.RankSum(Oracle.Get("first"), Oracle.Get("second")));

    [Fact]
    public void RankSum_FarTail_KeepsItsPrecision() =>
        Matches(
            "ranksum_far_tail",
            Wilcoxon.RankSum(
                [.. Enumerable.Range(0, 800).Select(i => (double)i)],
                [.. Enumerable.Range(900, 800).Select(i => (double)i)]
            )
        );

    [Fact]
    public void SignedRank_TiesAndEqualPairs_MatchesSciPy() =>
        Matches("signrank", Wilcoxon.SignedRank(Oracle.Get("first"), Oracle.Get("second")));

    [Fact]
    public void Wilcoxon_SwappedSamples_GiveTheSameProbability() =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3])
            .Array[1, 30]
            .Check(pairs =>
            {
                double[] a = [.. pairs.Select(pair => (double)pair.Item1)],
                    b = [.. pairs.Select(pair => (double)pair.Item2)];
                Assert.Equal(Wilcoxon.RankSum(a, b).PValue, Wilcoxon.RankSum(b, a).PValue);
                Assert.Equal(Wilcoxon.SignedRank(a, b).PValue, Wilcoxon.SignedRank(b, a).PValue);
                Assert.InRange(Wilcoxon.RankSum(a, b).PValue, 0, 1);
            });

    [Fact]
    public void Wilcoxon_AllEqual_FindsNothing() =>
        Assert.Equal((1, 1), (Wilcoxon.RankSum([2, 2], [2]).PValue, Wilcoxon.SignedRank([2, 2], [2, 2]).PValue));

    [Fact]
    public void Wilcoxon_BadInput_NamesTheCounts()
    {
        Assert.Contains("0 and 1", Assert.Throws<AnalysisException>(() => Wilcoxon.RankSum([], [1])).Message);
        Assert.Contains("2 and 1", Assert.Throws<ArgumentException>(() => Wilcoxon.SignedRank([1, 2], [1])).Message);
    }

    [Fact]
    public void KurtosisTest_NoiseSineAndHeart_PassesOnlyNoise()
    {
        var sine = KurtosisTest.Of(Signal.From(t => Math.Sin(Math.Tau * 10 * t), 12, 2000));
        Near.Equal([-1.5, (6.0 / 24_000) + 1], [sine.ExcessKurtosis, sine.High], 1e-9);
        Assert.True(sine.IsNonGaussian);
        Assert.True(KurtosisTest.Of(new HeartSimulator().Run().Signal).IsNonGaussian);
        Assert.False(KurtosisTest.Of(Seeded.Noise(20_000)).IsNonGaussian);
        Assert.Throws<AnalysisException>(() => KurtosisTest.Of(0 * Oracle.Input));
    }

    [Fact]
    public void KolmogorovSmirnov_ExactAndAsymptotic_MatchSciPy()
    {
        Matches(
            "ks_exact",
            KolmogorovSmirnov.TwoSample(
                Oracle.Get("x").AsSpan(0, 30),
                [.. Oracle.Get("x")[30..70].Select(value => value + 0.9)]
            )
        );
        Matches("ks_stephens", KolmogorovSmirnov.TwoSample(Oracle.Get("first"), Oracle.Get("second"), exact: false));
    }

    [Fact]
    public void KolmogorovSmirnov_SamplesApartOrEqual_GiveTheCountedProbability()
    {
        Near.Equal(2 / 252.0, KolmogorovSmirnov.TwoSample([1, 2, 3, 4, 5], [6, 7, 8, 9, 10]).PValue);
        Assert.Equal(new TestResult(0, 1), KolmogorovSmirnov.TwoSample([1, 1], [1]));
        Assert.Throws<AnalysisException>(() => KolmogorovSmirnov.TwoSample([], [1]));
    }

    [Fact]
    public void RankTests_RisingTransform_AreUnchanged() =>
        Gen.Select(Gen.Int[-5, 5], Gen.Int[-5, 5])
            .Array[2, 30]
            .Check(pairs =>
            {
                double[] a = [.. pairs.Select(pair => (double)pair.Item1)],
                    b = [.. pairs.Select(pair => (double)pair.Item2)],
                    grownA = [.. a.Select(Math.Exp)],
                    grownB = [.. b.Select(Math.Exp)];
                Assert.Equal(
                    KolmogorovSmirnov.TwoSample(a, b).Statistic,
                    KolmogorovSmirnov.TwoSample(grownB, grownA).Statistic
                );
                Assert.Equal(Spearman.Correlation(a, b), Spearman.Correlation(grownA, b));
                Near.Equal(1, Roc.Area(a, b) + Roc.Area(grownB, grownA));
            });

    [Fact]
    public void WelchSpearmanAndRoc_Ties_MatchSciPyAndScikitLearn()
    {
        Matches(
            "welch",
            Welch.TTest(Oracle.Get("first"), [.. Oracle.Get("second").Take(30).Select(value => 2 * value)])
        );
        Near.Equal(Oracle.Get("spearman")[0], Spearman.Correlation(Oracle.Get("first"), Oracle.Get("second")));
        double[] Scores(Label label) =>
            [.. Examples.OfOracle.Values(0, label).Select(value => Math.Round(10 * value) / 10)];
        Near.Equal(
            Oracle.Get("roc"),
            [
                .. Roc.Curve(Scores(Label.Abnormal), Scores(Label.Normal))
                    .SelectMany(point => new[] { point.FalsePositiveRate, point.TruePositiveRate }),
            ]
        );
        Near.Equal(Oracle.Get("auc")[0], Roc.Area(Scores(Label.Abnormal), Scores(Label.Normal)));
        Assert.Null(Spearman.Correlation([1, 1], [1, 2]));
    }

    private static void Matches(string name, TestResult result)
    {
        Near.Equal(Oracle.Get(name)[0], result.Statistic);
        Near.Equal(Oracle.Get(name)[1], result.PValue, 1e-9);
    }
}
