namespace Pcg.Tests;

public class SegmentationTests
{
    private static readonly Segmentation Beats = new([
        new(HeartState.S1, 0.1, 0.2),
        new(HeartState.Systole, 0.2, 0.4),
        new(HeartState.S1, 0.8, 0.9),
    ]);

    [Fact]
    public void Frames_OneOverrunsTheEnd_IsLeftOut()
    {
        var ramp = Signal.From(t => Math.Round(10 * t), 1, 10);
        Assert.Equal([1, 2, 3], Assert.Single(Beats.Frames(ramp, HeartState.S1, 0.3)).ToArray());
        Assert.Equal(2, Beats.Frames(ramp, HeartState.S1, 0.2).Count);
    }

    [Fact]
    public void Constructor_Overlap_Throws() =>
        Assert.Throws<ArgumentException>(() =>
            new Segmentation([new(HeartState.S1, 0, 1), new(HeartState.S2, 0.5, 2)])
        );

    [Fact]
    public void WriteTsv_Gaps_AreStateZeroAndReadBack()
    {
        using var scratch = new Scratch();
        Beats.WriteTsv(scratch["x.tsv"]);
        Assert.Equal(
            "0\t0.1\t0\n0.1\t0.2\t1\n0.2\t0.4\t2\n0.4\t0.8\t0\n0.8\t0.9\t1\n",
            File.ReadAllText(scratch["x.tsv"])
        );
        Assert.Equal(Beats.Spans, Segmentation.ReadTsv(scratch["x.tsv"]).Spans);
    }

    [Theory]
    [InlineData("0\t1\t1\n1\t2\t7\n", "line 2: the state is 7")]
    [InlineData("1\t2\t1\n0\t1\t2\n", "line 2: the span starts")]
    [InlineData("0\tx\t1\n", "line 1: \"x\"")]
    public void ReadTsv_BadLine_IsNamed(string text, string reason)
    {
        using var scratch = new Scratch();
        Assert.StartsWith(
            reason,
            Assert.Throws<InputException>(() => Segmentation.ReadTsv(scratch.Write("x.tsv", text))).Reason
        );
    }
}
