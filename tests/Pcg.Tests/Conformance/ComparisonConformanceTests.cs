using Pcg.Learning;

namespace Pcg.Tests;

/// <summary>Floors under the figures of docs/results.md and docs/model-card.md, which these tests print.</summary>
[Trait("Category", "Slow")]
public class ComparisonConformanceTests
{
    private static readonly Lazy<FeatureTable> Features = new(() =>
        Pipeline.KnownDevice.Set.Extract(
            new Dataset("both", Needs.PhysioNet().Concat(Datasets.Open(Needs.DataFolder("circor2022"))))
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
        Assert.InRange(result["known", Protocol.BySubject].BalancedAccuracy.Value, 0.89, 1);
        Assert.InRange(result["new", Protocol.BySource].BalancedAccuracy.Value, 0.69, 1);

        var newDevice = result["new", Protocol.BySource].Headline;
        Assert.InRange(newDevice.High - newDevice.Low, 0.2, 0.35);
        var inSourceE = result.Audit.Shortcuts.Where(found => found is { Source: "e", IsStrong: true });
        Assert.Superset(
            new HashSet<string> { "Age (year)", "Gender", "Recording state" },
            inSourceE.Select(found => found.Name).ToHashSet()
        );
    }

    [Fact]
    public void ShippedRecipe_HeldOutSubjects_FindsCirCorsMurmursAndIsCalibrated()
    {
        var data = new Dataset("both", Needs.PhysioNet().Concat(Datasets.Open(Needs.DataFolder("circor2022")))).Where(
            recording => recording.Label is not null
        );
        var (table, pipeline) = (Features.Value.Where(row => row.Label is not null), ShippedModelTraining.Pipeline);
        var folds = Protocol.BySubject.FoldsOf(data);
        int[] columns = [.. pipeline.Set.Columns.Select(table.IndexOf)];
        var answers = new RunOptions()
            .Map("", [0, 1, 2, 3, 4], fold =>
            {
                var training = data.Where((recording, i) => folds[i] != fold && ShippedModelTraining.IsUsed(recording))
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

        static double Auc(IEnumerable<(Label? Label, double P)> items) =>
            Roc.Area(
                [.. items.Where(item => item.Label == Label.Abnormal).Select(item => item.P)],
                [.. items.Where(item => item.Label == Label.Normal).Select(item => item.P)]
            );
        foreach (var source in answers.GroupBy(answer => answer.Row.Source).OrderBy(source => source.Key))
        {
            var m = ConfusionMatrix.Of(
                source.Select(answer =>
                    (answer.Row.Label.Value, answer.P > answer.Threshold ? Label.Abnormal : Label.Normal)
                )
            );
            TestContext.Current.TestOutputHelper.WriteLine(
                $"{source.Key}: AUC {Auc(source.Select(answer => (answer.Row.Label, answer.P))):F3}, sensitivity {m.Recall(Label.Abnormal):F2}, specificity {m.Recall(Label.Normal):F2}"
            );
        }

        double patients = Auc(
            answers
                .Where(answer => answer.Row.Source == "circor")
                .GroupBy(answer => answer.Row.Record.Split('_')[0])
                .Select(patient => (patient.First().Row.Label, patient.Max(answer => answer.P)))
        );
        double error =
            answers
                .GroupBy(answer => (int)(10 * answer.P))
                .Sum(bin => Math.Abs(bin.Sum(answer => answer.P - (int)answer.Row.Label))) / answers.Length;
        TestContext.Current.TestOutputHelper.WriteLine(
            $"CirCor's patients: AUC {patients:F3}. Expected calibration error {error:F3}"
        );
        Assert.InRange(patients, 0.85, 1);
        Assert.InRange(error, 0, 0.04);
    }
}
