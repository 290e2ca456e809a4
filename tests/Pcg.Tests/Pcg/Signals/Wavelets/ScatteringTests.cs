namespace Pcg.Tests;

public class ScatteringTests
{
    private static readonly Signal Heart = new HeartSimulator { SignalToNoiseDb = 20 }
        .Run()
        .Signal;

    [Theory]
    [InlineData(1000)]
    [InlineData(2000)]
    [InlineData(11_025)]
    public void Of_ModulatedTone_FindsItsCarrierRateAndDepth(double rateHz)
    {
        var tone = Signal.From(
            t => 2 * (1 + (0.5 * Math.Cos(Math.Tau * 4 * t))) * Math.Sin(Math.Tau * 200 * t),
            20,
            rateHz
        );
        var scattering = Scattering.Of(tone);
        var strongest = scattering.SecondOrder.MaxBy(path => path.Value);
        Near.Equal([200, 4], [strongest.CarrierHz, strongest.ModulationHz]);
        Near.Equal(0.5, strongest.OverParent, 0.03);
        Near.Equal(2, scattering.FirstOrder.Max(), 0.01);
    }

    [Fact]
    public void Of_ShiftedHeart_StaysNearlyTheSame()
    {
        var silence = new Signal(new double[4000], Heart.RateHz);
        var early = Scattering.Of(silence.Then(Heart).Then(silence));
        var late = Scattering.Of(silence.Then(silence.Slice(0, 701)).Then(Heart).Then(silence.Slice(0, 3299)));
        Near.Equal([.. early.FirstOrder], [.. late.FirstOrder], 0.005);
        Near.Equal(
            [.. early.SecondOrder.Select(path => path.Value)],
            [.. late.SecondOrder.Select(path => path.Value)],
            0.02
        );
    }

    [Fact]
    public void OverParent_AnotherDevice_ChangesFarLessThanOrder1()
    {
        var (plain, other) = (Scattering.Of(Heart), Scattering.Of(Heart.HighPass(150, order: 1, zeroPhase: true)));
        var secondOrder = plain.SecondOrder.Zip(other.SecondOrder, (a, b) =>
            Math.Abs(Math.Log(a.OverParent / b.OverParent))
        );
        Assert.InRange(Quantiles.Median(secondOrder), 0, 0.05);
        Assert.True(plain.FirstOrder[0] > 10 * other.FirstOrder[0]);
    }

    [Fact]
    public void Of_SilenceOrOneSample_IsZero() =>
        Assert.All([new Signal(new double[999], 2000), new Signal([1], 2000)], signal =>
            Assert.All(Scattering.Of(signal).SecondOrder, path => Assert.Equal(0, path.OverParent))
        );
}
