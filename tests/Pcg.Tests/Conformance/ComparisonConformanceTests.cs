using Pcg.Learning;

namespace Pcg.Tests;

/// <summary>Floors under the figures of docs/results.md and docs/model-card.md, which these tests print.</summary>
[Trait("Category", "Slow")]
public class ComparisonConformanceTests
{
    private static readonly Lazy<FeatureTable> Features = new(() =>
        (Pipeline.KnownDevice.Set + Pipeline.NewDevice.Set + ShippedModelTraining.Pipeline.Set).Extract(
            Needs.PhysioNet()
        )
    );

    [Fact]
    public void OurPipelines_PhysioNet_BeatTheConfound()
    {
        Pipeline Stored(string name, Pipeline pipeline) =>
            pipeline with
            {
                Set = FeatureSet.FromTable(name, Features.Value.Only(pipeline.Set.Columns)),
            };
        var result = Comparison.Run(
            Needs.PhysioNet(),
            [Stored("known", Pipeline.KnownDevice), Stored("new", Pipeline.NewDevice)],
            [Protocol.BySubject, Protocol.BySource],
            BeatSource.Reference
        );
        TestContext.Current.TestOutputHelper.WriteLine(result.ToString());
        Assert.Equal(0.738, result["source-only", Protocol.BySubject].BalancedAccuracy.Value, tolerance: 0.003);
        Assert.InRange(result["known", Protocol.BySubject].Headline.Value, 0.79, 1);
        Assert.InRange(result["new", Protocol.BySource].Headline.Value, 0.7, 1);

        var newDevice = result["new", Protocol.BySource].Headline;
        Assert.InRange(newDevice.High - newDevice.Low, 0.2, 0.35);
        var inSourceE = result.Audit.Shortcuts.Where(found => found is { Source: "e", IsStrong: true });
        Assert.Superset(
            new HashSet<string> { "Age (year)", "Gender", "Recording state" },
            inSourceE.Select(found => found.Name).ToHashSet()
        );
    }

    [Fact]
    public void ShippedRecipe_HeldOutSubjectsOfPhysioNet_HasSkillInEachSourceAndIsCalibrated()
    {
        var data = Needs.PhysioNet();
        var (table, pipeline) = (Features.Value, ShippedModelTraining.Pipeline);
        var folds = Protocol.BySubject.FoldsOf(data);
        int[] columns = [.. pipeline.Set.Columns.Select(table.IndexOf)];
        var answers = new RunOptions()
            .Map("", [0, 1, 2, 3, 4], fold =>
            {
                var training = data.Where((recording, i) => folds[i] != fold)
                    .Select(recording => recording.Name)
                    .ToHashSet();
                var trainingTable = table.Where(row => training.Contains(row.Record));
                var model = Model.Train(trainingTable, "", pipeline, BeatSource.Auto, new());
                return table
                    .Rows.Where((row, i) => folds[i] == fold && Imputation.HasAny(row, columns))
                    .Select(row => (Row: row, P: model.Fitted.GuessOf(row, columns).Probabilities[1], model.Threshold))
                    .ToArray();
            })
            .SelectMany(fold => fold)
            .ToArray();

        foreach (var source in answers.GroupBy(answer => answer.Row.Source).OrderBy(source => source.Key))
        {
            var scored = source.Select(answer => (answer.Row.Label.Value, answer.P, answer.P > answer.Threshold));
            Assert.InRange(PrintedAuc(source.Key, [.. scored]), 0.6, 1);
        }

        double error =
            answers
                .GroupBy(answer => (int)(10 * answer.P))
                .Sum(bin => Math.Abs(bin.Sum(answer => answer.P - (int)answer.Row.Label))) / answers.Length;
        TestContext.Current.TestOutputHelper.WriteLine($"Expected calibration error {error:F3}");
        Assert.InRange(error, 0, 0.04);
    }

    [Fact]
    public void Shipped_CirCorsPatientsSetAside_FindsTheirMurmurs()
    {
        var data = Datasets
            .Open(Needs.DataFolder("circor-wide"))
            .Where(recording => SegmenterTraining.QuarterOf(recording) == 0 && ShippedModelTraining.IsUsed(recording));
        var answered = data.Zip(Model.Shipped.Predict(data)).Where(pair => pair.Second.Predicted is not null);
        var scored = answered.Select(pair =>
            (pair.First.Label.Value, pair.Second.ProbabilityAbnormal.Value, pair.Second.Predicted == Label.Abnormal)
        );
        Assert.InRange(PrintedAuc("CirCor's recordings", [.. scored]), 0.88, 1);
    }

    private static double PrintedAuc(string name, (Label Truth, double P, bool IsCalledAbnormal)[] answers)
    {
        var byTruth = answers.ToLookup(answer => answer.Truth);
        var (abnormal, normal) = (byTruth[Label.Abnormal], byTruth[Label.Normal]);
        double auc = Roc.Area([.. abnormal.Select(answer => answer.P)], [.. normal.Select(answer => answer.P)]);
        double sensitivity = abnormal.Average(answer => answer.IsCalledAbnormal ? 1 : 0);
        double specificity = normal.Average(answer => answer.IsCalledAbnormal ? 0 : 1);
        TestContext.Current.TestOutputHelper.WriteLine(
            $"{name} ({answers.Length}): AUC {auc:F3}, sensitivity {sensitivity:F2}, specificity {specificity:F2}"
        );
        return auc;
    }
}
