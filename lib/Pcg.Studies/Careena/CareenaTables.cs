using Pcg.Learning;
using static Pcg.Studies.CareenaPaper;

namespace Pcg.Studies;

/// <summary>Tables 1 to 3 from the draws of one pool. Each finding is under the pool's name.</summary>
internal sealed class CareenaTables(CareenaPool pool, StudyData data)
{
    public const string AccuracyColumn = "Accuracy";

    private const double ChancePercent = 50;

    /// <summary>The p-values that tell of no difference.</summary>
    private static readonly Estimate NotSignificant = new(0.5, Low: SignificanceLevel, High: 1);

    public IEnumerable<Finding> Table1() => Table(pool.Published.Table1, Statistics);

    public IEnumerable<Finding> Table2() => Table(pool.Published.Table2, Test);

    public IEnumerable<Finding> Table3() => Table(pool.Published.Table3, Threshold);

    private IEnumerable<Finding> Table<TRow>(IEnumerable<TRow> rows, Func<TRow, Finding[]> findingsOf) =>
        rows.SelectMany(findingsOf).Select(finding => finding.Under(pool.Name));

    private Finding[] Statistics(StatisticsRow row)
    {
        var judge = JudgeOf("1");
        string className = row.Label == Label.Normal ? "normal" : "murmur";
        string name = $"{row.Feature.Title}, {className}";
        return
        [
            Cell("least", row.Least, values => values.Min()),
            Cell("greatest", row.Greatest, values => values.Max()),
            Cell("mean", row.Mean, values => values.Average()),
            Cell("sd", row.StandardDeviation, values => Moments.Of(values).StandardDeviation),
        ];

        Finding Cell(string column, PrintedNumber published, Func<double[], double?> statistic)
        {
            var ours = OverDraws(row.Feature, draw => statistic(draw.ValuesOf(row.Label)));
            return judge.Number(name, column, published, ours, ifDiffers: DoubtAbout(row.Feature));
        }
    }

    private Finding[] Test(TestRow row)
    {
        var judge = JudgeOf("2");
        string doubt = DoubtAbout(row.Feature);
        var h = OverDraws(row.Feature, draw => draw.PValue <= SignificanceLevel ? 1 : 0);

        // P spans dozens of powers of ten, so its median says more than its mean.
        var p = Estimate.MedianOver(pool.Draws[row.Feature].Select(draw => (double?)draw.PValue));
        return
        [
            judge.Score(row.Feature.Title, "H", row.H, h, noSkill: 0, doubt),
            judge.Score(row.Feature.Title, "P", row.P, p, NotSignificant, doubt),
        ];
    }

    private Finding[] Threshold(ThresholdRow row)
    {
        const string BelowChance = "A fitted threshold cannot score below 50, so the paper's rule is not ours.";
        var judge = JudgeOf("3");
        string doubt = DoubtAbout(row.Feature);
        string accuracyDoubt = row.Accuracy.Value < ChancePercent ? BelowChance : doubt;
        var crossValidated = OverDraws(row.Feature, draw => 100 * draw.CrossValidated.Accuracy);
        return
        [
            Cell(AccuracyColumn, row.Accuracy, score => score.Accuracy, accuracyDoubt),
            Cell("Sensitivity", row.Sensitivity, score => score.Recall(Label.Abnormal), doubt),
            Cell("Specificity", row.Specificity, score => score.Recall(Label.Normal), doubt),
            Cell("PPV", row.Ppv, score => score.Precision(Label.Abnormal), doubt),
            Cell("NPV", row.Npv, score => score.Precision(Label.Normal), doubt),
            judge.Ours(row.Feature.Title, "Accuracy, cross-validated", crossValidated),
        ];

        Finding Cell(string column, PrintedNumber published, Func<ConfusionMatrix, double?> metric, string ifDiffers)
        {
            var ours = OverDraws(row.Feature, draw => 100 * metric(draw.Fitted));
            var byChance = OverDraws(row.Feature, draw => 100 * metric(draw.Shuffled));
            return judge.Score(row.Feature.Title, column, published, ours, byChance.Value, ifDiffers);
        }
    }

    private Judge JudgeOf(string table) => pool.Source.JudgeOf(data, CareenaPaper.Study, table, pool.Rows);

    private Estimate OverDraws(CareenaFeatures.Feature feature, Func<CareenaDraw, double?> measure) =>
        Estimate.Over(pool.Draws[feature].Select(measure));

    private static string DoubtAbout(CareenaFeatures.Feature feature) =>
        feature == CareenaFeatures.Flux ? "The paper gives no frame length for the flux." : "";
}
