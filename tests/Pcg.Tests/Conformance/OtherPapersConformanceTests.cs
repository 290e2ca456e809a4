using Pcg.Studies;

namespace Pcg.Tests;

/// <summary>
/// The expected figures are from separate versions in SciPy and scikit-learn on the same data. They are not the
/// papers'.
/// </summary>
[Trait("Category", "Slow")]
public class OtherPapersConformanceTests
{
    [Fact]
    public void Yadav_RealData_IsNearChance()
    {
        var accuracy = PaperRuns.FindingsOf("yadav").At("II", "Accuracy (%)", "all sources");
        Assert.Equal(55, accuracy.Reproduced.Value, tolerance: 6);
        Assert.Equal(50, accuracy.NoSkill);
    }

    [Fact]
    public void Careena_PascalIsMissing_JudgesPhysioNetAndSaysHowToGetTheRest()
    {
        var findings = Careena.Reproduce(new StudyData { PhysioNet = Needs.PhysioNet() }).Findings;
        Assert.Equal(87, findings.At("3", "Median frequency", "source e: Accuracy").Reproduced.Value, tolerance: 2);
        Assert.Equal(73, findings.At("3", "Median frequency", "all sources: Accuracy").Reproduced.Value, tolerance: 2);
        Assert.Equal(
            29.1,
            findings.At("1", "Median frequency, murmur", "source e: mean").Reproduced.Value,
            tolerance: 1
        );
        Assert.All(findings.Where(finding => finding.Published.HasValue), finding =>
            Assert.Equal(
                finding.Column.StartsWith("PASCAL", StringComparison.Ordinal),
                finding.Verdict == Verdict.NoData && finding.Note.Contains("pascal/set_b", StringComparison.Ordinal)
            )
        );
    }

    [Fact]
    public void Her_RealData_GainsSensitivityFromAdasyn()
    {
        var findings = PaperRuns.FindingsOf("her");
        Assert.Equal(304, findings.At("1", "All", "scaled: Total").Reproduced);
        Assert.Equal(Verdict.Inconclusive, findings.At("1", "All", "scaled: Total").Verdict);
        Near.Equal(100.0 * 259 / 304, findings.At("1", "All", "scaled: Right (%)").NoSkill);
        Assert.Equal(85, findings.At("1", "All", "scaled: Right (%)").Reproduced.Value, tolerance: 6);
        Assert.True(
            findings.At("1", "Actual abnormal", "scaled: Right (%)").Reproduced
                > findings.At("claims", "Sensitivity without ADASYN", "scaled: %").Reproduced + 5
        );
    }
}
