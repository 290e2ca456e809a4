using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>The paper's three tables over many draws from one pool.</summary>
internal sealed record CareenaPool(
    SourcePool Pool,
    CareenaPaper Paper,
    LabelledData Rows,
    CareenaPool.Measured[][] Draws
)
{
    public const string Accuracy = "Accuracy",
        CrossValidated = "Accuracy, cross-validated";

    private const int Folds = 5,
        Flux = 4;

    private static readonly (string Name, Func<double[], double?> Of)[] Statistics =
    [
        ("least", values => values.Min()),
        ("greatest", values => values.Max()),
        ("mean", values => values.Average()),
        ("sd", values => Moments.Of(values).StandardDeviation),
    ];

    private static readonly (string Name, Func<ConfusionMatrix, double?> Of)[] Metrics =
    [
        (Accuracy, m => m.Accuracy),
        ("Sensitivity", m => m.Recall(Label.Abnormal)),
        ("Specificity", m => m.Recall(Label.Normal)),
        ("PPV", m => m.Precision(Label.Abnormal)),
        ("NPV", m => m.Precision(Label.Normal)),
    ];

    public static CareenaPool Of(
        SourcePool pool,
        CareenaPaper paper,
        LabelledData data,
        int draws,
        RunOptions options
    ) =>
        new(
            pool,
            paper,
            pool.Of(data),
            Studies.Draws.Of(
                pool.Of(data),
                paper.PerClass,
                draws,
                (sample, seed) => sample.Columns.Select(column => Measure(sample.Only(column), seed)).ToArray(),
                options,
                $"Draws from {pool.Name}"
            )
        );

    public string ColumnOf(string measure) => $"{Pool.Name}: {measure}";

    public IEnumerable<Finding> Findings(StudyData data)
    {
        Judge one = Pool.JudgeOf(data, CareenaStudy.Paper, "1", Rows),
            two = one.ForTable("2"),
            three = one.ForTable("3");
        foreach (var (f, feature) in CareenaPaper.Features.Index())
        {
            Estimate Over(Func<Measured, double?> measure) => Estimate.Over(Draws.Select(draw => measure(draw[f])));
            string doubt = f == Flux ? "The paper gives no frame length for the flux." : "";
            foreach (var label in Enum.GetValues<Label>())
            {
                foreach (var (statistic, published) in Statistics.Zip(Paper.Table1[(2 * f) + (int)label]))
                {
                    yield return one.Number(
                        $"{feature}, {(label == Label.Normal ? "normal" : "murmur")}",
                        ColumnOf(statistic.Name),
                        published,
                        Over(draw => statistic.Of(draw.Values.Values(0, label))),
                        ifDiffers: doubt
                    );
                }
            }

            // P spans dozens of powers of ten, so its median says more than its mean.
            yield return two.Number(
                feature,
                ColumnOf("H"),
                Paper.Table2[f][0],
                Over(draw => draw.PValue <= 0.05 ? 1 : 0),
                ifDiffers: doubt
            );
            yield return two.Number(
                feature,
                ColumnOf("P"),
                Paper.Table2[f][1],
                Estimate.MedianOver(Draws.Select(draw => (double?)draw[f].PValue)),
                ifDiffers: doubt
            );
            foreach (var (metric, published) in Metrics.Zip(Paper.Table3[f]))
            {
                string why =
                    metric.Name == Accuracy && published.Value < 50
                        ? "A fitted threshold cannot score below 50, so the paper's rule is not ours."
                        : doubt;
                yield return three.Number(
                    feature,
                    ColumnOf(metric.Name),
                    published,
                    Over(draw => 100 * metric.Of(draw.Fitted)),
                    ifDiffers: why
                );
            }

            yield return three.Ours(feature, ColumnOf(CrossValidated), Over(draw => 100 * draw.Validated.Accuracy));
        }
    }

    private static Measured Measure(LabelledData feature, int seed)
    {
        var rule = new ThresholdRule();
        return new Measured(
            feature,
            KolmogorovSmirnov
                .TwoSample(feature.Values(0, Label.Normal), feature.Values(0, Label.Abnormal), exact: false)
                .PValue,
            rule.Fit(feature).Score(feature),
            Splits
                .StratifiedFolds(feature, Folds, seed)
                .Select(fold => rule.Fit(fold.Training).Score(fold.Test))
                .Aggregate((sum, fold) => sum + fold)
        );
    }

    /// <summary>One feature in one draw: its test, and its threshold scored on the records that chose it and on others.</summary>
    internal sealed record Measured(
        LabelledData Values,
        double PValue,
        ConfusionMatrix Fitted,
        ConfusionMatrix Validated
    );
}
