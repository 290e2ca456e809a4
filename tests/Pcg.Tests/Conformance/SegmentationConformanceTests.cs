namespace Pcg.Tests;

/// <summary>Every figure here is on subjects that the segmenter was not trained on. Each test prints what docs/segmentation.md quotes.</summary>
[Trait("Category", "Slow")]
public class SegmentationConformanceTests
{
    private static Dataset Clean => Needs.PhysioNet().Where(recording => recording.IsNoisy == false);

    private static Dataset CirCor =>
        Datasets.Open(Needs.DataFolder("circor2022")).Where(recording => recording.Name != "50782_MV_1");

    [Fact]
    public void Score_SpringersPublishedOutput_IsAsMeasuredWithSciPy() =>
        Assert.Equal(0.964, F1(Clean, Datasets.PublishedSpringerBeats), tolerance: 0.0005);

    [Fact]
    public void Springer_OtherSources_Reaches95() => Assert.InRange(HeldOut(Clean, Segmenter.Springer), 0.95, 1);

    [Fact]
    public void Default_PhysioNet_Reaches975() => Assert.InRange(HeldOut(Clean, Segmenter.Default), 0.975, 1);

    [Fact]
    public void Default_CirCor_Reaches92AndBeatsSpringer() =>
        Assert.InRange(HeldOut(CirCor, Segmenter.Default), Math.Max(0.92, HeldOut(CirCor, Segmenter.Springer)), 1);

    [Theory]
    [InlineData("physionet2016")]
    [InlineData("circor-wide")]
    public void Default_SubjectsSetAside_IsNoWorseThanRevision1(string folder)
    {
        var data = Datasets
            .Open(Needs.DataFolder(folder))
            .Where(recording => SegmenterTraining.QuarterOf(recording) == 0 && recording.IsNoisy != true)
            .Where(recording => recording.Name != "50782_MV_1" && recording.ReferenceBeats?.Spans.Count > 0);
        Assert.InRange(HeldOut(data, Segmenter.Default), HeldOut(data, NeuralSegmenter.FirstShipped), 1);
    }

    [Fact]
    public void Quality_PhysioNet_TellsNoisyFromCleanAndKeepsTheClean()
    {
        var data = Needs.PhysioNet().Where(recording => !Segmenter.Default.IsTrainingRecord(recording));
        var quality = data.Zip(new RunOptions().Map("", data, recording => HeartAnalysis.Of(recording.Signal).Quality))
            .ToLookup(pair => pair.First.IsNoisy, pair => pair.Second);
        Assert.InRange(
            Printed(
                "AUC",
                Roc.Area([.. quality[false].Select(item => item.Score)], [.. quality[true].Select(item => item.Score)])
            ),
            0.85,
            1
        );
        Assert.InRange(
            Printed($"unsure of {quality[false].Count()} clean", quality[false].Average(item => item.IsUsable ? 0 : 1)),
            0,
            0.1
        );
        Printed($"unsure of {quality[true].Count()} noisy", quality[true].Average(item => item.IsUsable ? 0 : 1));
    }

    [Fact]
    public void Quality_RealHeartsThroughASimulatedPhone_AreUsable()
    {
        var hearts = Clean
            .Concat(CirCor)
            .Where(recording => !Segmenter.Default.IsTrainingRecord(recording))
            .Index()
            .Where(item => item.Index % 8 == 0)
            .ToArray();
        var usable = new RunOptions().Map("", hearts, heart =>
            HeartAnalysis.Of(NoiseSimulator.ThroughPhone(heart.Item.Signal.Between(0, 9), heart.Index)).Quality.IsUsable
        );
        Assert.InRange(Printed($"unsure of {usable.Length}", usable.Average(yes => yes ? 0 : 1)), 0, 0.25);
    }

    [Fact]
    public void Quality_PascalsPhones_TellsArtifactsFromHearts()
    {
        var unsure = Datasets
            .Open(Needs.DataFolder("pascal"))
            .Where(recording => recording is { Source: "pascal-a", Diagnosis: not null })
            .ToLookup(
                recording => recording.Diagnosis == "Artifact",
                recording => HeartAnalysis.Of(recording.Signal).Quality.IsUsable ? 0 : 1
            );
        Assert.InRange(Printed("artifacts unsure", unsure[true].Average()), 0.85, 1);
        Assert.InRange(Printed("hearts unsure", unsure[false].Average()), 0, 0.25);
    }

    private static double HeldOut(Dataset data, Segmenter segmenter) =>
        F1(data.Where(recording => !segmenter.IsTrainingRecord(recording)), recording =>
            segmenter.Segment(recording.Signal)
        );

    private static double F1(Dataset data, Func<Recording, Segmentation> segment)
    {
        var scores = new RunOptions().Map("", data, recording => SegmentationScore.Of(recording, segment(recording)));
        foreach (var source in data.Zip(scores).GroupBy(pair => pair.First.Source, pair => pair.Second))
            Printed($"{source.Key} ({source.Count()})", SegmentationScore.Pooled(source).F1.Value);
        return Printed($"all ({data.Count})", SegmentationScore.Pooled(scores).F1.Value);
    }

    private static double Printed(string name, double value)
    {
        TestContext.Current.TestOutputHelper.WriteLine($"{name}: {Text.Number(value, "F4")}");
        return value;
    }
}
