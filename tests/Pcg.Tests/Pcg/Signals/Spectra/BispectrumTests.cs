namespace Pcg.Tests;

public class BispectrumTests
{
    private static Bispectrum OfOracleInput =>
        Bispectrum.Direct(
            [.. Enumerable.Range(0, 3).Select(i => Oracle.Input.Slice(50 * i, 50))],
            fftLength: 64,
            maxFrequencyHz: 660
        );

    [Fact]
    public void Direct_Noise_MatchesNumPy()
    {
        var bispectrum = OfOracleInput;
        var values = bispectrum.Region().Select(point => bispectrum[point.Bin2, point.Bin1]).ToArray();
        Near.Equal(Oracle.Get("bispectrum_real"), [.. values.Select(value => value.Real)]);
        Near.Equal(Oracle.Get("bispectrum_imaginary"), [.. values.Select(value => value.Imaginary)]);
    }

    [Fact]
    public void Direct_ThreeTones_PeaksOnlyIfTheirPhasesAreCoupled()
    {
        var random = new Random(1);
        Signal Frame(bool coupled)
        {
            double a = random.Between(0, Math.Tau),
                b = random.Between(0, Math.Tau),
                c = coupled ? a + b : random.Between(0, Math.Tau);
            return Signal.From(
                t =>
                    Math.Cos((Math.Tau * 9 * t) + a)
                    + Math.Cos((Math.Tau * 5 * t) + b)
                    + Math.Cos((Math.Tau * 14 * t) + c),
                1,
                64
            );
        }

        Bispectrum Average(bool coupled) =>
            Bispectrum.Direct([.. Enumerable.Range(0, 400).Select(_ => Frame(coupled))], fftLength: 64);
        Assert.Equal((9, 5), Average(true).Peak);
        Near.Equal(1.0 / 8, Average(true)[9, 5].Real);
        Assert.InRange(Average(false)[9, 5].Magnitude, 0, 0.15 / 8);
    }

    [Fact]
    public void Direct_BadInput_NamesTheCondition()
    {
        Assert.Contains("one frame", Assert.Throws<AnalysisException>(() => Bispectrum.Direct([])).Message);
        Assert.Contains(
            "at most 64",
            Assert.Throws<ArgumentException>(() => Bispectrum.Direct([Oracle.Input], 64)).Message
        );
        Assert.Contains(
            "power of two",
            Assert.Throws<ArgumentException>(() => Bispectrum.Direct([Oracle.Input], 500)).Message
        );
    }

    [Fact]
    public void Features_Noise_MatchSciPy()
    {
        var f = BispectralFeatures.Of(OfOracleInput);
        double[] ours =
        [
            f.Mean,
            f.StandardDeviation,
            f.Minimum,
            f.Maximum,
            f.Skewness,
            f.ExcessKurtosis,
            f.Entropy,
            f.SquaredEntropy,
            f.LogDiagonalSum,
        ];

        // SciPy's entropy lacks the authors' 1e-9.
        foreach (var (i, expected) in Oracle.Get("bispectral_features").Index())
            Near.Equal(expected, ours[i], i is 6 or 7 ? 1e-6 : 1e-11);
    }

    [Fact]
    public void Features_Silence_GiveAReason() =>
        Assert.Contains(
            "silence",
            Assert.Throws<AnalysisException>(() => BispectralFeatures.Of(Bispectrum.Direct([0 * Oracle.Input]))).Message
        );
}
