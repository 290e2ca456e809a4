using Pcg.Learning;

namespace Pcg.Tests;

public class SourceBaselineTests
{
    [Fact]
    public void Score_OneSourceMostlyAbnormal_IsTheTextbookFigure()
    {
        // 8 of the 10 abnormal rows are in the clinic, and 18 of the 20 normal ones in the school.
        var data = new LabelledData(
            ["x"],
            [
                .. Rows("clinic", Label.Abnormal, 8),
                .. Rows("clinic", Label.Normal, 2),
                .. Rows("school", Label.Abnormal, 2),
                .. Rows("school", Label.Normal, 18),
            ]
        );
        var baseline = SourceBaseline.Fit(data);
        Near.Equal((0.8 + 0.9) / 2, baseline.Score(data).BalancedAccuracy);
        Assert.Equal((1 / 3.0, Label.Normal), (baseline.ProbabilityAbnormal("unseen"), baseline.Predict("unseen")));
    }

    [Fact]
    public void Fit_NoRow_Throws() =>
        Assert.Throws<AnalysisException>(() => SourceBaseline.Fit(new LabelledData(["x"], [])));

    private static IEnumerable<LabelledRow> Rows(string source, Label label, int count) =>
        Enumerable.Repeat(new LabelledRow([0], label) { Source = source }, count);
}
