using Pcg.Studies;

namespace Pcg.Tests;

public class JudgeTests
{
    private static readonly Study Paper = new("study", "A title", "An author");
    private static readonly Judge Judge = Paper.JudgeOf("I", new Dataset("real", []));

    [Theory]
    [InlineData("100.0", 101.9, Verdict.Reproduced)]
    [InlineData("100.0", 102.1, Verdict.Differs)]
    [InlineData("0.1", 0.149, Verdict.Reproduced)]
    [InlineData("0.10", 0.149, Verdict.Differs)]
    [InlineData("1.2e-06", 1.249e-6, Verdict.Reproduced)]
    [InlineData("1.2e-06", 1.251e-6, Verdict.Differs)]
    [InlineData("-371.13", -365.0, Verdict.Reproduced)]
    [InlineData("1", null, Verdict.NoData)]
    public void Number_Alone_NeedsTwoPercentOrThePrintedPrecision(string published, double? ours, Verdict expected) =>
        Assert.Equal(expected, Judge.Number("r", "c", published, ours).Verdict);

    [Theory]
    [InlineData("0.90", Verdict.Consistent)]
    [InlineData("0.99", Verdict.Differs)]
    public void Number_WithDraws_UsesTheirCentral95Percent(string published, Verdict expected) =>
        Assert.Equal(
            expected,
            Judge
                .Number("r", "c", published, Estimate.Over(Enumerable.Range(0, 101).Select(i => (double?)i / 100)))
                .Verdict
        );

    [Fact]
    public void Number_KnownCause_CountsOnlyIfItDiffersAndIsBorneOut()
    {
        Assert.Equal(
            Verdict.Misprint,
            Judge.Number("r", "c", "1.0", (double?)10, KnownCause.Misprint(true, "why")).Verdict
        );
        Assert.Equal(
            Verdict.Reproduced,
            Judge.Number("r", "c", "1.0", (double?)1, KnownCause.Misprint(true, "why")).Verdict
        );
        Assert.True(
            Judge.Number("r", "c", "1.0", (double?)10, KnownCause.Misprint(false, "why"))
                is { Verdict: Verdict.Differs, Note: "Ours is 9 above the paper's." }
        );
    }

    [Fact]
    public void Claim_SameCountButOtherCases_Differs() =>
        Assert.Equal(
            Verdict.Differs,
            Judge.Claim("s", [new("a", Ours: true, Published: false), new("b", Ours: false)]).Verdict
        );

    [Fact]
    public void Count_OffByOne_Differs() => Assert.Equal(Verdict.Differs, Judge.Count("r", "c", 2867, 2866).Verdict);

    [Fact]
    public void Number_SimulatedOrPartialData_IsNeverReproduced()
    {
        Assert.Null(Paper.JudgeOf("I", Datasets.Simulated(1)).Number("r", "c", "1", (double?)1).Verdict);
        Assert.Equal(Verdict.NoData, Judge.Lacking("too few").Number("r", "c", "1", (double?)1).Verdict);
    }
}
