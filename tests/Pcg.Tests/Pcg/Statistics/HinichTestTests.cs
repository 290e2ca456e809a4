namespace Pcg.Tests;

public class HinichTestTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Gaussianity_GaussianNoise_RaisesFalseAlarmsAtItsLevel(bool coloured)
    {
        var noises = Enumerable.Range(0, 300).Select(seed => Seeded.Noise(8192, seed));
        var tests = noises.Select(noise => HinichTest.Of(coloured ? noise.LowPass(100, order: 2) : noise));
        Assert.InRange(tests.Average(test => test.Gaussianity.PValue < 0.05 ? 1 : 0), 0.015, 0.09);
    }

    [Fact]
    public void Of_SkewedWhiteNoise_IsLinearWithTheKnownNoncentrality()
    {
        // λ = 2 K γ² / N, where an exponential variable's skewness γ is 2.
        var random = Seeds.Stream(1);
        var test = HinichTest.Of(
            new Signal([.. Enumerable.Range(0, 64 * 2000).Select(_ => Math.Log(1 - random.NextDouble()))], 1000)
        );
        Assert.InRange(test.Gaussianity.PValue, 0, 1e-9);
        Near.Equal(2 * 2000 * 4 / 64.0, test.Noncentrality, 0.1);
        Assert.InRange(test.InterquartileRange / test.LinearInterquartileRange, 0.7, 1.4);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Of_ThreeTones_AreNotGaussianOnlyIfCoupled(bool coupled)
    {
        var random = Seeds.Stream(2);
        var samples = new List<double>();
        for (int frame = 0; frame < 256; frame++)
        {
            double[] phases = [random.Between(0, Math.Tau), random.Between(0, Math.Tau), random.Between(0, Math.Tau)];
            double third = coupled ? phases[0] + phases[1] : phases[2];
            double Tone(int n, int bin, double phase) => Math.Cos((Math.Tau * bin * n / 64) + phase);
            samples.AddRange(
                Enumerable
                    .Range(0, 64)
                    .Select(n =>
                        Tone(n, 6, phases[0]) + Tone(n, 11, phases[1]) + Tone(n, 17, third) + random.Gaussian()
                    )
            );
        }

        var test = HinichTest.Of(new Signal(samples, 1000), new() { WhiteningOrder = 0 });
        Assert.Equal(coupled, test.Gaussianity.PValue < 0.001);
    }

    [Theory]
    [InlineData(1e150)]
    [InlineData(-1e-150)]
    public void Of_AnyGain_GivesTheSameStatistic(double gain) =>
        Near.Equal(
            HinichTest.Of(Seeded.Noise(999)).Gaussianity.Statistic,
            HinichTest.Of(gain * Seeded.Noise(999)).Gaussianity.Statistic,
            1e-9
        );

    [Fact]
    public void Of_SilenceOrAShortClip_SaysSo()
    {
        Assert.Contains(
            "silent",
            Assert.Throws<AnalysisException>(() => HinichTest.Of(new Signal(new double[999], 99))).Message
        );
        Assert.Contains("too short", Assert.Throws<AnalysisException>(() => HinichTest.Of(Seeded.Noise(500))).Message);
    }
}
