namespace Pcg.Tests;

public class SpectralFeatureTests
{
    [Theory]
    [InlineData(157, Taper.Hamming)]
    [InlineData(156, Taper.Hann)]
    [InlineData(128, Taper.Rectangular)]
    public void Spectrum_AnyLengthAndTaper_MatchesSciPy(int length, Taper taper)
    {
        var s = Spectrum.Of(new Signal(Oracle.Get("x").Take(length).Select(value => value - 0.3), 2000), taper);
        Assert.All(
            Oracle.Get($"spectrum{length}").Zip([s.DominantHz, s.CentroidHz, s.MedianHz, s.RollOffHz(), s.MeanOverMax]),
            pair => Near.Equal(pair.First, pair.Second)
        );
    }

    [Fact]
    public void Spectrum_TwoTones_GivesTheirFrequencies()
    {
        var s = Spectrum.Of(
            Signal.From(t => (3 * Math.Sin(Math.Tau * 40 * t)) + Math.Sin(Math.Tau * 200 * t), 1, 1000)
        );
        Near.Equal([40, 80, 40, 200], [s.DominantHz, s.CentroidHz, s.MedianHz, s.RollOffHz()], 1e-9);
    }

    [Fact]
    public void Flux_Noise_MatchesNumPy() => Near.Equal(Oracle.Get("flux")[0], SpectralFlux.Of(Oracle.Input, 0.025));

    [Fact]
    public void Autoregression_Noise_MatchesSciPy()
    {
        var model = Autoregression.Of(Oracle.Input, order: 6);
        Near.Equal(Oracle.Get("autoregression"), [.. model.Coefficients, model.NoiseVariance]);
        Near.Equal(Oracle.Get("ar_cepstrum"), model.Cepstrum(9));
    }

    [Fact]
    public void FramedBispectral_Noise_MatchesThePlainFormulas()
    {
        var f = FramedBispectralFeatures.Of(Oracle.Input, 0.016);
        double[] ours =
        [
            f.Mean,
            f.Variability,
            f.Maximum,
            f.Minimum,
            f.Entropy,
            f.SquaredEntropy,
            f.CubedEntropy,
            f.PhaseEntropy,
            f.LogSum,
            f.LogDiagonalSum,
            f.LogDiagonalMoment,
            f.WeightedCentre.F1,
            f.WeightedCentre.F2,
            f.AbsoluteWeightedCentre.F1,
            f.AbsoluteWeightedCentre.F2,
        ];
        Assert.All(Oracle.Get("framed_bispectral").Zip(ours), pair => Near.Equal(pair.First, pair.Second, 1e-9));
    }

    [Fact]
    public void Features_SilenceOrASnippet_GiveAReason()
    {
        Assert.Throws<AnalysisException>(() => Spectrum.Of(0 * Oracle.Input));
        Assert.Throws<AnalysisException>(() => Autoregression.Of(0 * Oracle.Input, 4));
        Assert.Throws<AnalysisException>(() => FramedBispectralFeatures.Of(0 * Oracle.Input));
        Assert.Throws<AnalysisException>(() => SpectralFlux.Of(Oracle.Input, 0.05));
        Assert.Equal(0, SpectralFlux.Of(0 * Oracle.Input, 0.01));
    }
}
