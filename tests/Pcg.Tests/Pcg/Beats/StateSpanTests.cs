namespace Pcg.Tests;

public class StateSpanTests
{
    private static readonly StateSpan Span = new(HeartState.S1, 1, 2);

    [Theory]
    [InlineData(2, 1, "cannot end before it starts, but this one runs from 2 s to 1 s")]
    [InlineData(double.NaN, 1, "StartSeconds must be a number")]
    [InlineData(0, double.NaN, "EndSeconds must be a number")]
    public void Constructor_BackwardsOrNaN_SaysSo(double start, double end, string reason) =>
        Assert.Contains(
            reason,
            Assert.Throws<ArgumentException>(() => new StateSpan(HeartState.S1, start, end)).Message
        );

    [Fact]
    public void With_NaN_Throws()
    {
        Assert.Throws<ArgumentException>(() => Span with { StartSeconds = double.NaN });
        Assert.Throws<ArgumentException>(() => Span with { EndSeconds = double.NaN });
        Assert.Throws<ArgumentException>(() => Span with { Confidence = double.NaN });
    }

    [Fact]
    public void With_BothEndsMovedPastTheOldEnd_Works() =>
        Assert.Equal(new StateSpan(HeartState.S1, 11, 12), Span with { StartSeconds = 11, EndSeconds = 12 });

    [Fact]
    public void Segmentation_SpanTurnedBackwardsByWith_SaysSo() =>
        Assert.Contains(
            "from 1 s to 0.5 s",
            Assert.Throws<ArgumentException>(() => new Segmentation([Span with { EndSeconds = 0.5 }])).Message
        );

    [Theory]
    [InlineData("0\t1\t1\n3\t2\t3\n")]
    [InlineData("0\t1\t1\n2\tNaN\t3\n")]
    public void Read_BackwardsOrNaNInEitherFormat_NamesTheLine(string text)
    {
        using var scratch = new Scratch();
        string path = scratch.Write("beats.txt", text);
        Assert.StartsWith("line 2:", Assert.Throws<InputException>(() => Segmentation.ReadTsv(path)).Reason);
        Assert.StartsWith("line 2:", Assert.Throws<InputException>(() => Segmentation.ReadAudacity(path)).Reason);
    }
}
