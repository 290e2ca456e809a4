namespace Pcg.Tests;

public class ComplexityTests
{
    [Fact]
    public void Of_WhiteNoise_GivesTheTextbookValues()
    {
        var noise = Complexity.Of(Seeded.Noise(4096));

        // Two Gaussian samples lie within r with the chance erf(r / 2). A periodogram's bins are exponential.
        Near.Equal(-Math.Log(MathNet.Numerics.SpecialFunctions.Erf(0.1)), noise.SampleEntropy, 0.02);
        Near.Equal(1 - ((1 - 0.5772) / Math.Log(2048)), noise.SpectralEntropy, 0.005);
        Near.Equal(1, noise.PermutationEntropy, 0.002);
        Near.Equal(2, noise.HiguchiDimension, 0.01);
        Near.Equal(Math.Sqrt(3.0 / 2), noise.HjorthComplexity, 0.02);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(8000)]
    public void Of_Sine_IsSimple(double rateHz)
    {
        var sine = Complexity.Of(Signal.From(t => 2 * Math.Sin(Math.Tau * 7.8125 * t), 0.512, rateHz));
        Near.Equal(7.8125, sine.MobilityHz, 0.005);
        Near.Equal([2, 1, 1], [sine.Activity, sine.HjorthComplexity.Value, sine.HiguchiDimension.Value], 0.01);
        Assert.InRange(sine.SpectralEntropy.Value, 0, 1e-9);
        Assert.InRange(sine.SampleEntropy.Value, 0, 0.3);
    }

    [Fact]
    public void LyapunovPerSecond_LogisticMap_IsLn2()
    {
        double x = 0.1234;
        var orbit = new Signal([.. Enumerable.Range(0, 3000).Select(_ => x = 4 * x * (1 - x))], rateHz: 1);
        Near.Equal(Math.Log(2), Complexity.Of(orbit).LyapunovPerSecond, 0.03);
    }

    [Fact]
    public void Of_ShortSeries_MatchesCountsByHand()
    {
        // Bandt and Pompe's own example has two orders twice and a third once.
        var example = Complexity.Of(new Signal([4, 7, 9, 10, 6, 11, 3], 1));
        Near.Equal(-((0.8 * Math.Log(0.4)) + (0.2 * Math.Log(0.2))) / Math.Log(6), example.PermutationEntropy);
        Near.Equal(Math.Log(6) / Math.Log(6 * 7.0 / 23), example.KatzDimension);
    }

    [Fact]
    public void SampleEntropy_Noise_MatchesTheDefinition()
    {
        double[] x = Seeded.Noise(300).ToArray();
        double r = 0.3 * Math.Sqrt(Moments.Of(x).PopulationVariance);
        double Matches(int length) =>
            Enumerable
                .Range(0, 298)
                .Sum(i =>
                    Enumerable
                        .Range(0, i)
                        .Count(j => Enumerable.Range(0, length).All(k => Math.Abs(x[i + k] - x[j + k]) <= r))
                );
        Near.Equal(
            -Math.Log(Matches(3) / Matches(2)),
            Complexity.Of(new Signal(x, 1), new() { Tolerance = 0.3 }).SampleEntropy
        );
    }

    [Fact]
    public void Of_SilenceOrTwoSamples_HasNoValue() =>
        Assert.All([new Signal(new double[99], 2000), new Signal([1, 2], 2000)], signal =>
        {
            var none = Complexity.Of(signal);
            double?[] values =
            [
                none.SampleEntropy,
                none.PermutationEntropy,
                none.KatzDimension,
                none.HiguchiDimension,
                none.MobilityHz,
                none.HjorthComplexity,
                none.LyapunovPerSecond,
            ];
            Assert.All(values, Assert.Null);
        });
}
