using Pcg.Learning;

namespace Pcg.Tests;

[Trait("Category", "Slow")]
public class ComparisonConformanceTests
{
    private static Comparison OfPhysioNet => DiseaseScores.OurPipelines.Value;

    [Fact]
    public void SourceBaseline_PhysioNet_ScoresAsItsCountsOfClassesImply() =>
        Assert.Equal(0.738, OfPhysioNet["source-only", Protocol.BySubject].BalancedAccuracy.Value, tolerance: 0.003);

    /// <summary>Six sources are a small sample. Resampling the subjects alone gives a third of this width.</summary>
    [Fact]
    public void Interval_SourcesLeftOut_CountsTheSourcesAsASample()
    {
        var score = OfPhysioNet.Of(Pipeline.NewDevice, Protocol.BySource).Headline;
        Assert.InRange(score.High - score.Low, 0.2, 0.35);
    }

    [Fact]
    public void Audit_SourceE_FindsTheConfoundsOfItsAppendix()
    {
        var strong = OfPhysioNet.Audit.Shortcuts.Where(found => found is { Source: "e", IsStrong: true });
        Assert.Superset(
            new HashSet<string> { "Age (year)", "Gender", "Recording state" },
            strong.Select(found => found.Name).ToHashSet()
        );
    }
}
