using Pcg.Learning;
using static Pcg.Studies.SavvidouPaper;

namespace Pcg.Studies;

/// <summary>Table VII over several splits, since the paper gives neither its seed nor its settings.</summary>
/// <param name="Runs">The splits; none if the data has too few records of a class.</param>
internal sealed record SavvidouClassification(IReadOnlyList<SavvidouClassification.Run> Runs)
{
    public const int SplitCount = 10;
    public const string OverallRow = "All";
    public const string SourceOnlyRow = "Source alone";
    public const string BalancedAccuracyColumn = "balanced accuracy";

    /// <summary>Enough for a test quarter and three tuning folds.</summary>
    private const int FewestOfAClass = 8;

    private const string Doubt = "The paper gives one split, and neither its seed nor its settings.";

    private static readonly Label[] Classes = Enum.GetValues<Label>();

    /// <summary>What a class counts for in an average.</summary>
    private delegate double Weight(ConfusionMatrix score, Label label);

    public static SavvidouClassification Of(FeatureTable features, BoostingEngine engine, RunOptions options)
    {
        var data = LabelledData.From(features);
        if (Classes.Min(data.CountOf) < FewestOfAClass)
            return new SavvidouClassification(Runs: []);

        int[] seeds = [.. Enumerable.Range(0, SplitCount).Select(split => Seeds.Derive(options.Seed, split))];
        var runs = options.Map($"Tuning {engine.Name} on {SplitCount} splits", seeds, TuneAndTest);
        return new SavvidouClassification(runs);

        Run TuneAndTest(int seed)
        {
            var split = Splits.Stratified(data, testShare: 0.25, seed);
            var splitOptions = options with { Seed = seed, Threads = 1, Progress = null };
            var tuned = Savvidou.Learner(engine).Fit(split.Training, splitOptions);
            var sourceOnly = SourceBaseline.Fit(split.Training);
            return new Run(tuned, tuned.Score(split.Test), sourceOnly.Score(split.Test));
        }
    }

    public IEnumerable<Finding> Findings(Judge judge)
    {
        var paper = SavvidouPaper.TableVII;
        return
        [
            .. ClassRow(judge, Label.Normal, paper.Normal),
            .. ClassRow(judge, Label.Abnormal, paper.Abnormal),
            .. AverageRow(judge, "macro avg", paper.MacroAverage, EqualWeight),
            .. AverageRow(judge, "weighted avg", paper.WeightedAverage, WeightBySupport),
            .. Overall(judge),
        ];

        static double EqualWeight(ConfusionMatrix score, Label label) => 0.5;

        static double WeightBySupport(ConfusionMatrix score, Label label) => (double)score.Support(label) / score.Total;
    }

    private Finding[] ClassRow(Judge judge, Label label, ScoreRow published)
    {
        const string Evidence = "The table's own recalls and supports";
        string row = $"{label}";
        var precision = OverSplits(score => score.Precision(label));
        var recall = OverSplits(score => score.Recall(label));
        var f1 = OverSplits(score => score.F1(label));

        var implied = label == Label.Abnormal ? ImpliedAbnormalPrecision() : null;
        var precisionFinding = implied is null
            ? judge.Number(row, "precision", published.Precision, precision, ifDiffers: Doubt)
            : judge.Contradicted(row, "precision", published.Precision, implied, precision, Evidence);
        return
        [
            precisionFinding,
            judge.Number(row, "recall", published.Recall, recall, ifDiffers: Doubt),
            judge.Number(row, "f1-score", published.F1, f1, ifDiffers: Doubt),
            judge.Number(row, "support", published.Support, InEverySplit(score => score.Support(label))),
        ];
    }

    private Finding[] AverageRow(Judge judge, string row, ScoreRow published, Weight weight)
    {
        var precision = Average((score, label) => score.Precision(label));
        var recall = Average((score, label) => score.Recall(label));
        var f1 = Average((score, label) => score.F1(label));
        return
        [
            judge.Number(row, "precision", published.Precision, precision, ifDiffers: Doubt),
            judge.Number(row, "recall", published.Recall, recall, ifDiffers: Doubt),
            judge.Number(row, "f1-score", published.F1, f1, ifDiffers: Doubt),
            judge.Number(row, "support", published.Support, InEverySplit(score => score.Total)),
        ];

        Estimate Average(Func<ConfusionMatrix, Label, double?> metric) =>
            OverSplits(score => Classes.Sum(label => weight(score, label) * (metric(score, label) ?? 0)));
    }

    private Finding[] Overall(Judge judge)
    {
        const string Baseline = "Guessing from the collection that a record is in, without listening.";
        var paper = SavvidouPaper.TableVII;
        var ours = OverSplits(score => score.BalancedAccuracy);
        var sourceOnly = Estimate.Over(Runs.Select(run => run.SourceOnlyScore.BalancedAccuracy));
        return
        [
            judge.Number(OverallRow, "support", paper.Support, InEverySplit(score => score.Total)),
            judge.Number(OverallRow, BalancedAccuracyColumn, paper.BalancedAccuracy, ours, ifDiffers: Doubt),
            judge.Ours(SourceOnlyRow, BalancedAccuracyColumn, sourceOnly, Baseline),
        ];
    }

    private Estimate OverSplits(Func<ConfusionMatrix, double?> metric) =>
        Estimate.Over(Runs.Select(run => metric(run.Score)));

    /// <summary>A count that is the same in every split.</summary>
    private double? InEverySplit(Func<ConfusionMatrix, int> count) => Runs.Count > 0 ? count(Runs[0].Score) : null;

    /// <summary>
    /// The precision that the table's recalls and supports give, if no rounding of them allows the printed one.
    /// </summary>
    private static PrintedNumber? ImpliedAbnormalPrecision()
    {
        var normal = SavvidouPaper.TableVII.Normal;
        var abnormal = SavvidouPaper.TableVII.Abnormal;
        double lowest = PrecisionFrom(Least(normal.Recall), Least(abnormal.Recall));
        double highest = PrecisionFrom(Greatest(normal.Recall), Greatest(abnormal.Recall));
        bool isPossible = Greatest(abnormal.Precision) >= lowest && Least(abnormal.Precision) <= highest;
        if (isPossible)
            return null;

        return Text.Number(PrecisionFrom(normal.Recall.Value, abnormal.Recall.Value), "F2");

        double PrecisionFrom(double normalRecall, double abnormalRecall)
        {
            double truePositives = abnormalRecall * abnormal.Support.Value;
            double falsePositives = (1 - normalRecall) * normal.Support.Value;
            return truePositives / (truePositives + falsePositives);
        }

        static double Least(PrintedNumber printed) => printed.Value - printed.Rounding;

        static double Greatest(PrintedNumber printed) => printed.Value + printed.Rounding;
    }

    /// <summary>
    /// One split: the tuned classifier, and its score on the test quarter beside that of the source alone.
    /// </summary>
    internal sealed record Run(TunedClassifier Tuned, ConfusionMatrix Score, ConfusionMatrix SourceOnlyScore);
}
