using CsCheck;

namespace Pcg.Tests;

public class StatisticsTests
{
    [Fact]
    public void Moments_Noise_MatchSciPy()
    {
        var moments = Moments.Of(Oracle.Get("x"));
        Near.Equal(Oracle.Get("moments"), [moments.Mean, moments.StandardDeviation.Value, moments.Skewness.Value, moments.ExcessKurtosis.Value]);
    }

    [Fact]
    public void Moments_Constant_HaveNoShape() => Assert.True(Moments.Of([0.1, 0.1, 0.1]) is { PopulationVariance: 0, Skewness: null, ExcessKurtosis: null });

    [Fact]
    public void Moments_NaN_Throws() => Assert.Throws<ArgumentException>(() => Moments.Of([1, double.NaN]));

    [Fact]
    public void RankSum_Ties_MatchesSciPy() => Matches("ranksum", Wilcoxon.RankSum(Oracle.Get("first"), Oracle.Get("second")));

    [Fact]
    public void RankSum_FarTail_KeepsItsPrecision() =>
        Matches("ranksum_far_tail", Wilcoxon.RankSum([.. Enumerable.Range(0, 800).Select(i => (double)i)], [.. Enumerable.Range(900, 800).Select(i => (double)i)]));

    [Fact]
    public void SignedRank_TiesAndEqualPairs_MatchesSciPy() => Matches("signrank", Wilcoxon.SignedRank(Oracle.Get("first"), Oracle.Get("second")));

    [Fact]
    public void Wilcoxon_SwappedSamples_GiveTheSameProbability() => Gen.Select(Gen.Int[0, 3], Gen.Int[0, 3]).Array[1, 30].Check(pairs =>
    {
        double[] a = [.. pairs.Select(pair => (double)pair.Item1)], b = [.. pairs.Select(pair => (double)pair.Item2)];
        Assert.Equal(Wilcoxon.RankSum(a, b).PValue, Wilcoxon.RankSum(b, a).PValue);
        Assert.Equal(Wilcoxon.SignedRank(a, b).PValue, Wilcoxon.SignedRank(b, a).PValue);
        Assert.InRange(Wilcoxon.RankSum(a, b).PValue, 0, 1);
    });

    [Fact]
    public void Wilcoxon_AllEqual_FindsNothing() => Assert.Equal((1, 1), (Wilcoxon.RankSum([2, 2], [2]).PValue, Wilcoxon.SignedRank([2, 2], [2, 2]).PValue));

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

    private static void Matches(string name, TestResult result)
    {
        Assert.Equal(Oracle.Get(name)[0], result.Statistic);
        Near.Equal(Oracle.Get(name)[1], result.PValue, 1e-9);
    }
}
