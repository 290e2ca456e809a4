namespace Pcg.Tests;

[Trait("Category", "Slow")]
public class SegmentationConformanceTests
{
    [Fact]
    public void Score_SpringersPublishedOutput_IsAsMeasuredWithSciPy() =>
        Assert.Equal(
            0.964,
            BeatScores.F1(BeatScores.CleanPhysioNet, Datasets.PublishedSpringerBeats),
            tolerance: 0.0005
        );

    [Fact]
    public void Default_PhysioNet_IsNoWorseThanRevision1() =>
        Assert.InRange(
            BeatScores.OnPhysioNet(Segmenter.Default).F1,
            BeatScores.OnPhysioNet(NeuralSegmenter.FirstShipped).F1,
            1
        );

    [Fact]
    public void Default_CirCor_IsNoWorseThanRevision1OrSpringer() =>
        Assert.All([NeuralSegmenter.FirstShipped, Segmenter.Springer], other =>
            Assert.InRange(BeatScores.OnCirCor(Segmenter.Default).F1, BeatScores.OnCirCor(other).F1, 1)
        );

    [Fact]
    public void Quality_PascalsPhones_TellsArtifactsFromHearts()
    {
        Assert.All(QualityScores.PhoneArtifacts, quality => Assert.False(quality.IsUsable));
        Assert.All(QualityScores.PhoneHearts, quality => Assert.True(quality.IsUsable));
    }
}
