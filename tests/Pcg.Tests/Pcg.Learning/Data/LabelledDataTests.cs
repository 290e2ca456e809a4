using Pcg.Learning;

namespace Pcg.Tests;

public class LabelledDataTests
{
    [Fact]
    public void Checksum_AnyChangeOfValueLabelOrName_Changes()
    {
        var data = Examples.OnALine([1, 2], [3]);
        LabelledData[] variants =
        [
            data,
            Examples.OnALine([1, 2], [Math.BitIncrement(3)]),
            Examples.OnALine([1], [2, 3]),
            new(["another name"], data.Rows),
        ];
        Assert.Equal(4, variants.DistinctBy(variant => variant.Checksum()).Count());
        Assert.Equal(data.Checksum(), Examples.OnALine([1, 2], [3]).Checksum());
    }
}
