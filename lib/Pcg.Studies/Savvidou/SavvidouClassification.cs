using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Table VII over several splits, since the paper gives neither its seed nor its settings.</summary>
/// <param name="Runs">The splits; none if the data has too few records of a class.</param>
internal sealed record SavvidouClassification(IReadOnlyList<SavvidouClassification.Run> Runs)
{
    public const int SplitCount = 10;
    public const string Overall = "All",
        SourceOnly = "Source alone",
        BalancedAccuracy = "balanced accuracy";

    /// <summary>Enough for a test quarter and three tuning folds.</summary>
    private const int FewestOfAClass = 8;

    private static readonly Label[] Classes = Enum.GetValues<Label>();

    private static readonly (string Name, Func<ConfusionMatrix, Label, double?> Of)[] Metrics =
    [
        ("precision", (m, label) => m.Precision(label)),
        ("recall", (m, label) => m.Recall(label)),
        ("f1-score", (m, label) => m.F1(label)),
    ];

    public static SavvidouClassification Of(FeatureTable features, BoostingEngine engine, RunOptions options)
    {
        var data = LabelledData.From(features);
        int[] seeds =
            Classes.Min(data.CountOf) < FewestOfAClass
                ? []
                : [.. Enumerable.Range(0, SplitCount).Select(split => Seeds.Derive(options.Seed, split))];
        return new(options.Map($"Tuning {engine.Name} on {SplitCount} splits", seeds, seed =>
            {
                var split = Splits.Stratified(data, testShare: 0.25, seed);
                var tuned = Savvidou
                    .Learner(engine)
                    .Fit(split.Training, options with { Seed = seed, Threads = 1, Progress = null });
                return new Run(tuned, tuned.Score(split.Test), SourceBaseline.Fit(split.Training).Score(split.Test));
            }));
    }

    public IEnumerable<Finding> Findings(Judge judge)
    {
        Estimate Over(Func<ConfusionMatrix, double?> metric) => Estimate.Over(Runs.Select(run => metric(run.Score)));
        double? Same(Func<ConfusionMatrix, int> count) => Runs.Count > 0 ? count(Runs[0].Score) : null;
        const string Unknown = "The paper gives one split, and neither its seed nor its settings.";

        foreach (var (row, cells) in SavvidouPaper.TableVII)
        {
            Label? own = Enum.TryParse<Label>(row, out var parsed) ? parsed : null;
            double Weight(ConfusionMatrix m, Label label) =>
                row == "macro avg" ? 0.5 : (double)m.Support(label) / m.Total;
            foreach (var (metric, published) in Metrics.Zip(cells))
            {
                var ours = Over(m =>
                    own is { } label
                        ? metric.Of(m, label)
                        : Classes.Sum(each => Weight(m, each) * (metric.Of(m, each) ?? 0))
                );
                yield return own == Label.Abnormal
                && metric.Name == "precision"
                && ImpliedAbnormalPrecision(published) is { } implied
                    ? judge.Contradicted(
                        row,
                        metric.Name,
                        published,
                        implied,
                        ours,
                        "The table's own recalls and supports"
                    )
                    : judge.Number(row, metric.Name, published, ours, ifDiffers: Unknown);
            }

            yield return judge.Number(
                row,
                "support",
                cells[^1],
                Same(m => own is { } label ? m.Support(label) : m.Total)
            );
        }

        yield return judge.Number(Overall, "support", SavvidouPaper.Overall.Support, Same(m => m.Total));
        yield return judge.Number(
            Overall,
            BalancedAccuracy,
            SavvidouPaper.Overall.BalancedAccuracy,
            Over(m => m.BalancedAccuracy),
            ifDiffers: Unknown
        );
        yield return judge.Ours(
            SourceOnly,
            BalancedAccuracy,
            Estimate.Over(Runs.Select(run => run.SourceOnlyScore.BalancedAccuracy)),
            "Guessing from the collection that a record is in, without listening."
        );
    }

    /// <summary>The precision that the table's recalls and supports give, if no rounding of them allows the printed one.</summary>
    private static PrintedNumber? ImpliedAbnormalPrecision(PrintedNumber printed)
    {
        var (normal, abnormal) = (SavvidouPaper.TableVII[0].Cells, SavvidouPaper.TableVII[1].Cells);
        double Precision(int lean)
        {
            double found = (abnormal[1].Value + (lean * abnormal[1].Rounding)) * abnormal[3].Value;
            return found / (found + ((1 - normal[1].Value - (lean * normal[1].Rounding)) * normal[3].Value));
        }

        bool possible =
            printed.Value + printed.Rounding >= Precision(-1) && printed.Value - printed.Rounding <= Precision(1);
        return possible ? (PrintedNumber?)null : new PrintedNumber(Text.Number(Precision(0), "F2"));
    }

    /// <summary>One split: the tuned classifier, and its score on the test quarter beside that of the source alone.</summary>
    internal sealed record Run(TunedClassifier Tuned, ConfusionMatrix Score, ConfusionMatrix SourceOnlyScore);
}
