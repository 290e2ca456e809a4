using CsCheck;

namespace Pcg.Tests;

public class SignalTests
{
    [Fact]
    public void ThenAndReversed_KnownSamples_KeepTheirRate()
    {
        var joined = new Signal([1, 2], 5).Then(new Signal([3], 5)).Reversed();
        Assert.Equal([3, 2, 1, 5], [.. joined.ToArray(), joined.RateHz]);
        Assert.Throws<ArgumentException>(() => joined.Then(new Signal([3], 6)));
    }

    [Fact]
    public void Constructor_BadInput_NamesTheCondition()
    {
        Assert.Contains("finite", Assert.Throws<ArgumentException>(() => new Signal([1, double.NaN], 100)).Message);
        Assert.Contains("at least one", Assert.Throws<ArgumentException>(() => new Signal([], 100)).Message);
        Assert.Contains("above 0", Assert.Throws<ArgumentOutOfRangeException>(() => new Signal([1], 0)).Message);
    }

    [Fact]
    public void Constructor_SourceChangedLater_KeepsItsSamples()
    {
        double[] source = [1, 2];
        var signal = new Signal(source, 10);
        source[0] = 9;
        Assert.Equal([1, 2], signal.ToArray());
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(44_100)]
    public void Energy_Sine_IsTheSameAtAnyRate(double rateHz)
    {
        var sine = Signal.From(t => 3 * Math.Sin(Math.Tau * 25 * t), durationSeconds: 2, rateHz);
        Near.Equal([9, 3 / Math.Sqrt(2), 3], [sine.Energy, sine.Rms, sine.Peak], 1e-5);
    }

    [Fact]
    public void Between_PastTheEnd_StopsThere() =>
        Assert.Equal([2, 3], new Signal([0, 1, 2, 3], 2).Between(1, 50).ToArray());

    [Fact]
    public void Plus_OtherRate_Throws() =>
        Assert.Throws<ArgumentException>(() => new Signal([1], 10) + new Signal([1], 20));

    [Fact]
    public void Sums_AnyLength_MatchTheScalarLoop() =>
        Gen.Int[-99, 99]
            .Select(value => (double)value)
            .Array[0, 40]
            .Check(x =>
            {
                double[] y = [.. x.Reverse()];
                Assert.Equal(x.Sum(), Sums.Of(x));
                Assert.Equal(x.Zip(y, (a, b) => a * b).Sum(), Sums.Dot(x, y));
                Assert.Equal(x.Zip(y, (a, b) => (a - b) * (a - b)).Sum(), Sums.SquaredDistance(x, y));
            });
}
