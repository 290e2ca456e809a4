using CsCheck;

namespace Pcg.Tests;

public class CepstrumTests
{
    [Fact]
    public void Real_PrimeLength_MatchesNumPy() =>
        Near.Equal(Oracle.Get("real_cepstrum"), RealCepstrum.Of(Oracle.Input).Coefficients.Samples);

    [Fact]
    public void HighestPeak_Echo_IsAtItsDelay()
    {
        double[] burst = Seeded.Noise(200).ToArray();
        var echoed = new Signal(
            [.. burst, .. new double[1400], .. burst.Select(sample => 0.6 * sample), .. new double[3201]],
            2000
        );
        Assert.Equal(0.8, RealCepstrum.Of(echoed).HighestPeakSeconds(0.35));
        Assert.Null(RealCepstrum.Of(echoed).HighestPeakSeconds(2));
    }

    [Fact]
    public void Cepstra_Silence_GiveAReason()
    {
        Assert.Throws<AnalysisException>(() => RealCepstrum.Of(0 * Oracle.Input));
        Assert.Throws<AnalysisException>(() => ComplexCepstrum.Of(0 * Oracle.Input));
    }

    [Theory]
    [InlineData(256, 1)]
    [InlineData(301, -1)]
    public void Complex_DelayedTwoTaps_IsTheSeriesOfTheLogarithm(int length, int sign)
    {
        // ln(1 + z / 2) = z / 2 − z² / 8 + z³ / 24 − …
        var signal = sign * new Signal([.. new double[9], 1, 0.5, .. new double[length - 11]], 100);
        Near.Equal([0, 0.5, -1.0 / 8, 1.0 / 24], ComplexCepstrum.Of(signal).Coefficients.Samples[..4]);
    }

    [Theory]
    [InlineData(1024, 1)]
    [InlineData(1201, -1)]
    public void Deconvolve_DecayWithAnEcho_RecoversBoth(int length, int sign)
    {
        static double Decay(int i) => i < 0 ? 0 : Math.Pow(0.6, i);
        var signal =
            sign * new Signal(Enumerable.Range(0, length).Select(i => Decay(i - 30) + (0.1 * Decay(i - 130))), 1000);
        var parts = ComplexCepstrum.Of(signal).Deconvolve(lifterLength: 50);
        Near.Equal([0, 1, 0.6, 0.36], parts.ImpulseResponse.Samples.Slice((length / 2) - 1, 4), 1e-6);
        Near.Equal([sign, 0, sign * 0.1], [parts.Input[30], parts.Input[31], parts.Input[130]], 1e-6);
        Assert.InRange(parts.Nrmse, 0, 1e-6);
    }

    [Fact]
    public void Deconvolve_ExponentialLifter_DampsTheResponse()
    {
        var signal = new Signal(Enumerable.Range(0, 256).Select(i => Math.Pow(0.6, i)), 1000);
        var response = ComplexCepstrum.Of(signal).Deconvolve(10, Lifter.Exponential).ImpulseResponse;
        Near.Equal(Math.Pow(0.6 * Math.Exp(-0.1), 3), response[128 + 3], 1e-9);
    }
}
