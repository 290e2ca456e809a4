using Pcg.Learning;

namespace Pcg.Tests;

public class ValidationTests
{
    [Fact]
    public void ConfusionMatrix_Answers_MatchScikitLearn()
    {
        var m = ConfusionMatrix.Of(
            Oracle.Get("labels").Zip(Oracle.Get("answers"), (actual, predicted) => ((Label)actual, (Label)predicted))
        );
        Func<Label, double?>[] metrics = [m.Precision, m.Recall, m.F1, label => m.Support(label)];
        Near.Equal(
            Oracle.Get("precision_recall_f1_support"),
            [.. from metric in metrics from label in Enum.GetValues<Label>() select metric(label).Value]
        );
        Near.Equal(Oracle.Get("accuracies"), [m.Accuracy.Value, m.BalancedAccuracy.Value]);
    }

    [Fact]
    public void ConfusionMatrix_OneClass_HasNoBalancedAccuracy() =>
        Assert.Null(new ConfusionMatrix(3, 1, 0, 0).BalancedAccuracy);

    [Fact]
    public void Stratified_ThePapersCounts_GivesItsSupports()
    {
        var split = Splits.Stratified(Examples.OnALine(new double[2295], new double[572]));
        Assert.Equal(
            (574, 143, 2150),
            (
                split.Test.CountOf(Label.Normal),
                split.Test.CountOf(Label.Abnormal),
                split.Training.Rows.Except(split.Test.Rows).Count()
            )
        );
    }

    [Fact]
    public void StratifiedFolds_AnyRow_IsTestedOnce()
    {
        var data = Examples.OnALine(new double[31], new double[10]);
        var folds = Splits.StratifiedFolds(data, folds: 5);
        Assert.Equal(data.Rows.ToHashSet(), folds.SelectMany(fold => fold.Test.Rows).ToHashSet());
        Assert.All(folds, fold =>
            Assert.Equal((2, 41), (fold.Test.CountOf(Label.Abnormal), fold.Test.Rows.Count + fold.Training.Rows.Count))
        );
        Assert.Contains(
            "10 abnormal",
            Assert.Throws<AnalysisException>(() => Splits.StratifiedFolds(data, folds: 11)).Message
        );
    }

    [Fact]
    public void Tuning_ExclusiveOr_PrefersDepthToStumps()
    {
        BoostedTrees[] candidates =
        [
            new(new() { MaxDepth = 1 }, BoostingEngine.Managed),
            new(new() { MaxDepth = 3 }, BoostingEngine.Managed),
        ];
        Assert.Same(
            candidates[1],
            new Tuning(candidates).Fit(Examples.Labelled(300, (x, y) => x * y > 0)).Best.Learner
        );
    }

    [Fact]
    public void Tuning_RandomLabels_ScoresChanceOnlyBecauseItResamplesInsideTheFolds()
    {
        var random = new Random(3);
        var data = Examples.Labelled(1200, (_, _) => random.NextDouble() < 0.2);
        var tuning = new Tuning([new BoostedTrees(engine: BoostingEngine.Managed)]);
        Assert.InRange(tuning.After(new SmoteEnn()).Fit(data).Best.Validation.BalancedAccuracy.Value, 0.44, 0.56);
        Assert.InRange(tuning.Fit(new SmoteEnn().Resample(data)).Best.Validation.BalancedAccuracy.Value, 0.75, 1);
    }

    [Fact]
    public void From_RowWithoutValues_IsNamedNotDropped()
    {
        var table = new FeatureTable(
            ["x"],
            [
                new("fine", [1]) { Label = Label.Normal },
                new("broken", [null]) { Label = Label.Normal, Status = "no beats" },
            ]
        );
        Assert.Contains("broken", Assert.Throws<AnalysisException>(() => LabelledData.From(table)).Message);
        Assert.Equal([1.0, null], table.ToDataFrame().Columns["x"].Cast<double?>());
    }
}
