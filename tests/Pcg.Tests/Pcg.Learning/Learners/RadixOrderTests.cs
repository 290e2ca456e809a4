using CsCheck;
using Pcg.Learning;

namespace Pcg.Tests;

public class RadixOrderTests
{
    [Fact]
    public void Of_AnyFloats_IsTheOrderOfASortWithoutNaN() =>
        Gen.OneOf(Gen.Float, Gen.Const(float.NaN), Gen.Const(-1f), Gen.Const(0f))
            .Array[0, 80]
            .Check(values =>
                Assert.Equal(
                    values.Where(value => !float.IsNaN(value)).Order(),
                    RadixOrder.Of(values).Select(place => values[place])
                )
            );
}
