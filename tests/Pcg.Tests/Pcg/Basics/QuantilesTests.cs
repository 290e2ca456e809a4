using CsCheck;

namespace Pcg.Tests;

public class QuantilesTests
{
    [Fact]
    public void Of_SeveralShares_MatchNumPy() =>
        Near.Equal(Oracle.Get("quantiles"), Quantiles.Of(Oracle.Get("x"), [0, 0.025, 0.5, 0.9, 1]));

    [Fact]
    public void Of_OneShareAmongTies_EqualsThatFromASort() =>
        Gen.Select(Gen.Int[0, 9].Select(value => (double)value).Array[1, 60], Gen.Double[0, 1])
            .Check(given =>
            {
                var (values, share) = given;
                Assert.Equal(Quantiles.Of(values, [share])[0], Quantiles.Of(values, share));
            });

    [Fact]
    public void Median_EvenCount_IsMidway() => Assert.Equal(2.5, Quantiles.Median([4, 1, 3, 2]));

    [Fact]
    public void Median_OneNaN_IsNaN() => Assert.Equal(double.NaN, Quantiles.Median([1, 2, double.NaN, 4, 5]));

    [Fact]
    public void Of_NoValueOrAPercentage_Throws()
    {
        Assert.Throws<AnalysisException>(() => Quantiles.Median([]));
        Assert.Throws<ArgumentOutOfRangeException>(() => Quantiles.Of([1, 2], 95));
    }
}
