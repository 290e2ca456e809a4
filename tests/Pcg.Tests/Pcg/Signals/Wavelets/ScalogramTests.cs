using System.Numerics;

namespace Pcg.Tests;

public class ScalogramTests
{
    [Fact]
    public void Of_NoiseOverSeveralBlocks_MatchesTheConvolutionInTime()
    {
        var noise = Seeded.Noise(9000);
        var scalogram = Scalogram.Of(noise, new() { LowestHz = 50, RowsPerOctave = 1 });
        Assert.Equal([50, 100, 200, 400], scalogram.FrequenciesHz);
        foreach (var (hz, row) in scalogram.FrequenciesHz.Zip(scalogram.Rows))
        {
            int[] samples = [0, 1, 777, 1663, 1664, 5000, 8999];
            Near.Equal([.. samples.Select(n => Convolved(noise, hz, n))], [.. samples.Select(n => row[n])], 1e-5);
        }
    }

    [Fact]
    public void RidgeHz_Chirp_FollowsItsFrequencyAndKeepsItsAmplitude()
    {
        var chirp = Signal.From(t => 3 * Math.Sin(Math.Tau * ((30 * t) + (40 * t * t))), 4, 2000);
        var scalogram = Scalogram.Of(chirp, new() { RowsPerOctave = 32 });
        Assert.All([0.5, 1, 2, 3.5], t => Near.Equal(30 + (80 * t), scalogram.RidgeHz(t), 0.015));
        Near.Equal(3, scalogram.Rows.Max(row => row[4000]), 0.01);
    }

    [Fact]
    public void Summarise_GaussianBurst_FindsItsTimeAndFrequency()
    {
        var burst = Signal.From(
            t => Math.Exp(-Math.Pow((t - 0.6) / 0.05, 2) / 2) * Math.Sin(Math.Tau * 160 * t),
            1,
            2000
        );
        var summary = Scalogram.Of(burst).Summarise(0.2, 1);
        Near.Equal([0.4, 160], [summary.PeakSeconds, summary.PeakHz], 1e-6);
        Near.Equal(0.05 / Math.Sqrt(2), summary.SpreadSeconds, 0.02);
        Assert.True(summary.Entropy < Scalogram.Of(Seeded.Noise(2000)).Summarise(0, 1).Entropy - 0.3);
    }

    [Fact]
    public void Of_SilenceOneSampleAndLowRates_AreHandled()
    {
        Assert.Null(Scalogram.Of(new Signal(new double[99], 2000)).Summarise(0, 1));
        Assert.Equal(1, Scalogram.Of(new Signal([1], 2000)).Rows[0].Length);
        Assert.InRange(Scalogram.Of(Seeded.Noise(99, rateHz: 333)).FrequenciesHz[^1], 110, 133.2);
        Assert.Throws<AnalysisException>(() => Scalogram.Of(Seeded.Noise(99, rateHz: 40)));
    }

    /// <summary>|Σ x[k] ψ((k − n) / s)| · 2 / (s √(2π)), with ψ(u) = exp(6iu − u² / 2).</summary>
    private static double Convolved(Signal x, double hz, int n)
    {
        double scale = 6 / (Math.Tau * hz) * x.RateHz;
        var sum = Complex.Zero;
        for (int k = 0; k < x.Length; k++)
        {
            double u = (k - n) / scale;
            sum += x[k] * Complex.Exp(new Complex(-u * u / 2, 6 * u));
        }

        return 2 * sum.Magnitude / (scale * Math.Sqrt(Math.Tau));
    }
}
