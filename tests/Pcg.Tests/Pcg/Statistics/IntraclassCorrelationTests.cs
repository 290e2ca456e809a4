namespace Pcg.Tests;

public class IntraclassCorrelationTests
{
    [Fact]
    public void Of_ShroutAndFleissTable2_Is017()
    {
        double[][] ratings =
        [
            [9, 2, 5, 8],
            [6, 1, 3, 2],
            [8, 4, 6, 8],
            [7, 1, 2, 6],
            [10, 5, 6, 9],
            [6, 2, 4, 7],
        ];
        Assert.Equal(0.17, IntraclassCorrelation.Of(ratings).Value, 0.005);
    }

    [Fact]
    public void Of_NoRepeatOrNoVariance_IsNull()
    {
        Assert.Null(
            IntraclassCorrelation.Of([
                [1],
                [2],
                [],
            ])
        );
        Assert.Null(
            IntraclassCorrelation.Of([
                [1, 1],
                [1, 1],
            ])
        );
    }
}
