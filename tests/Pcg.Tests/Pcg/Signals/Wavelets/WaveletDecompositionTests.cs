using CsCheck;

namespace Pcg.Tests;

public class WaveletDecompositionTests
{
    [Fact]
    public void Of_ThreeLevels_MatchesPyWavelets()
    {
        var wavelets = WaveletDecomposition.Of(Oracle.Input, levels: 3);
        Near.Equal(Oracle.Get("db4_approximation"), wavelets.Approximation.Samples);
        Assert.All([1, 2, 3], level =>
            Near.Equal(Oracle.Get($"db4_detail{level}"), wavelets.Details[level - 1].Samples)
        );
        Assert.Equal([1000, 500, 250], wavelets.Details.Select(level => level.RateHz));
    }

    [Theory]
    [InlineData("haar")]
    [InlineData("db10")]
    [InlineData("sym5")]
    [InlineData("coif3")]
    public void Of_OtherWavelets_MatchPyWavelets(string name)
    {
        var wavelets = WaveletDecomposition.Of(Oracle.Input, new WaveletOptions { Wavelet = name, Levels = 2 });
        double[] all =
        [
            .. wavelets.Approximation.Samples,
            .. wavelets.Details[1].Samples,
            .. wavelets.Details[0].Samples,
        ];
        Near.Equal(Oracle.Get($"wavelet_{name}"), all);
    }

    [Fact]
    public void Reconstruct_EveryWaveletOverSeveralBlocks_GivesTheSignal() =>
        Assert.All(WaveletOptions.Wavelets, name =>
        {
            var noise = Seeded.Noise(5001);
            Near.Equal(
                noise.Samples,
                WaveletDecomposition.Of(noise, new WaveletOptions { Wavelet = name }).Reconstruct().Samples,
                1e-9
            );
        });

    [Fact]
    public void Of_AnySignal_KeepsEnergyAndInverts() =>
        Gen.Int[1, 300]
            .Check(length =>
            {
                var signal = Seeded.Noise(length, length);
                var wavelets = WaveletDecomposition.Of(signal, levels: 4);
                var levels = wavelets.Details.Append(wavelets.Approximation);
                Near.Equal(Sums.OfSquares(signal.Samples), levels.Sum(level => Sums.OfSquares(level.Samples)));
                Near.Equal(signal.Samples, wavelets.Reconstruct().Samples);
            });

    [Fact]
    public void Of_Silence_IsZero() => Assert.Equal(0, WaveletDecomposition.Of(0 * Oracle.Input).Reconstruct().Peak);

    [Fact]
    public void WithDetails_FinestLevelZeroed_RemovesTheHighTone()
    {
        var low = Signal.From(t => Math.Sin(Math.Tau * 30 * t), 1, 2000);
        var high = Signal.From(t => Math.Sin(Math.Tau * 950 * t), 1, 2000);
        var kept = WaveletDecomposition
            .Of(low + high)
            .WithDetails((details, level) => level == 1 ? new double[details.Length] : details.ToArray());
        Assert.InRange((kept.Reconstruct() - low).Between(0.1, 0.9).Peak, 0, 0.01);
    }

    [Fact]
    public void WithDetails_AnotherCount_Throws() =>
        Assert.Contains(
            "Level 1",
            Assert
                .Throws<ArgumentException>(() => WaveletDecomposition.Of(Oracle.Input).WithDetails((_, _) => [1]))
                .Message
        );
}
