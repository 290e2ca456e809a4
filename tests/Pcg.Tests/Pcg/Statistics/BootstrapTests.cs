namespace Pcg.Tests;

public class BootstrapTests
{
    private static readonly (string Subject, double Value)[] Draws =
    [
        .. Seeded.Noise(400).ToArray().Select((value, i) => ($"{i}", value)),
    ];

    [Fact]
    public void Interval_MeanOfNormalDraws_Is196StandardErrorsEachWay()
    {
        var moments = Moments.Of([.. Draws.Select(draw => draw.Value)]);
        var mean = MeanOf(Draws);
        Near.Equal(moments.Mean, mean.Value);
        Near.Equal(2 * 1.96 * moments.StandardDeviation.Value / Math.Sqrt(400), mean.High - mean.Low, 0.06);
    }

    [Fact]
    public void Interval_EachSubjectRepeated_IsNoNarrower()
    {
        var (once, tenTimes) = (MeanOf(Draws), MeanOf(Draws.SelectMany(draw => Enumerable.Repeat(draw, 10))));
        Near.Equal([once.Low.Value, once.High.Value], [tenTimes.Low.Value, tenTimes.High.Value]);
    }

    [Fact]
    public void Resamples_WithinStrata_KeepEachStratumsSize()
    {
        var resamples = Bootstrap.Resamples(
            Enumerable.Range(0, 30),
            item => $"{item}",
            item => item < 5 ? "small" : "large",
            50
        );
        Assert.All(resamples, resample => Assert.Equal((5, 30), (resample.Count(item => item < 5), resample.Length)));
        Assert.Equal(50, resamples.DistinctBy(resample => string.Join(',', resample)).Count());
    }

    [Fact]
    public void Interval_NeverDefined_HasNoValue() =>
        Assert.Equal(default, Bootstrap.Interval(Draws, draw => draw.Subject, _ => double.NaN, count: 5));

    [Fact]
    public void Interval_NoItem_Throws() => Assert.Throws<AnalysisException>(() => MeanOf([]));

    private static Estimate MeanOf(IEnumerable<(string Subject, double Value)> draws) =>
        Bootstrap.Interval(draws, draw => draw.Subject, sample => sample.Average(draw => draw.Value), count: 2000);
}
