using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal static class YadavStudy
{
    private const string AccuracyRow = "Accuracy (%)";
    private const string CepstrumColumn = "Cepstrum mean";

    public static StudyResult Run(StudyData data, YadavChoices choices, RunOptions options)
    {
        var features = Yadav.FeaturesWith(choices).Extract(data.PhysioNet, options: options);
        var usable = features.Usable();
        var allSources = YadavPool.Of(SourcePool.AllSources, usable, choices, options);
        var sourceE = YadavPool.Of(SourcePool.SourceE, usable, choices, options);

        var judge = SourcePool.AllSources.JudgeOf(data, YadavPaper.Study, "I", usable);
        Finding[] findings =
        [
            .. TableI(judge),
            .. ClassMeans(judge, usable),
            .. TableII(data, allSources),
            .. TableII(data, sourceE),
            CepstrumClaim(judge.ForTable("claims"), usable),
            TimeClaim(judge.ForTable("claims")),
        ];
        return new StudyResult(YadavPaper.Study, [data.PhysioNet], findings)
        {
            Warnings = features.Problems,
            Learner = allSources.Draws.Length > 0 ? Yadav.Learner(choices).Name : null,
            TableTitles = TableTitles(),
            Headlines = [Headline(findings, allSources), Headline(findings, sourceE)],
            Chapter = new YadavChapter(findings, data.PhysioNet, features, allSources, sourceE, choices).Write,
        };
    }

    private static IEnumerable<Finding> TableI(Judge judge)
    {
        var lacking = judge.Lacking("The paper names neither these records nor its cepstrum's scale.");
        foreach (var row in YadavPaper.TableI)
            yield return lacking.Number($"{row.Label} {row.Number}", CepstrumColumn, row.CepstrumMean, ours: default);
    }

    private static IEnumerable<Finding> ClassMeans(Judge judge, LabelledData usable)
    {
        foreach (var label in Enum.GetValues<Label>())
        {
            string row = $"{label}, mean of all";
            yield return judge.Ours(row, CepstrumColumn, Mean(usable, YadavFeatures.CepstrumMean, label));
            yield return judge.Ours(row, "Fourier ratio", Mean(usable, YadavFeatures.FourierRatio, label));
        }
    }

    private static Finding[] TableII(StudyData data, YadavPool pool)
    {
        const string Doubt = "The paper's records are unnamed, and its cepstrum may not be ours.";
        var judge = pool.Source.JudgeOf(data, YadavPaper.Study, "II", pool.Rows);
        var paper = YadavPaper.TableII;
        return
        [
            Count("True positives", paper.TruePositives, score => score.TruePositives),
            Count("False negatives", paper.FalseNegatives, score => score.FalseNegatives),
            Count("True negatives", paper.TrueNegatives, score => score.TrueNegatives),
            Count("False positives", paper.FalsePositives, score => score.FalsePositives),
            Percent(AccuracyRow, paper.AccuracyPercent, score => score.Accuracy),
            Percent("Sensitivity (%)", paper.SensitivityPercent, score => score.Recall(Label.Abnormal)),
            Percent("Specificity (%)", paper.SpecificityPercent, score => score.Recall(Label.Normal)),
            judge.Ours("Draws that reach 95 % (%)", pool.Name, PercentReachingPaper(pool.Draws)),
        ];

        // The classes are of one size, so answers dealt at random do as well as the majority answer.
        Finding Count(string name, PrintedNumber published, Func<ConfusionMatrix, double?> count) =>
            Row(name, published, Over(count), Over(score => NoSkill.Count(score, count)));

        Finding Percent(string name, PrintedNumber published, Func<ConfusionMatrix, double?> share) =>
            Row(name, published, Over(score => 100 * share(score)), Over(score => 100 * share(NoSkill.Dealt(score))));

        Finding Row(string name, PrintedNumber published, Estimate ours, Estimate noSkill) =>
            judge.Score(name, pool.Name, published, ours, noSkill.Value, Doubt);

        Estimate Over(Func<ConfusionMatrix, double?> measure) =>
            Estimate.Over(pool.Draws.Select(draw => measure(draw.Score)));
    }

    private static double? PercentReachingPaper(YadavDraw[] draws)
    {
        if (draws.Length == 0)
            return null;

        double published = YadavPaper.TableII.AccuracyPercent.Value / 100;
        return 100.0 * draws.Count(draw => draw.Score.Accuracy >= published) / draws.Length;
    }

    private static Finding CepstrumClaim(Judge judge, LabelledData usable)
    {
        double? normal = Mean(usable, YadavFeatures.CepstrumMean, Label.Normal);
        double? abnormal = Mean(usable, YadavFeatures.CepstrumMean, Label.Abnormal);
        bool? isHigher = normal is null || abnormal is null ? null : normal > abnormal;
        var means = new ClaimCase("the means of all records", isHigher);
        return judge.Claim("The cepstrum's mean is higher in normal records", [means]);
    }

    private static Finding TimeClaim(Judge judge)
    {
        var lacking = judge.Lacking("A time depends on the machine, so ours is in the report alone.");
        return lacking.Number("Time per record", "seconds", YadavPaper.SecondsPerRecord, ours: default);
    }

    private static double? Mean(LabelledData usable, string feature, Label label)
    {
        double[] values = usable.Only(YadavFeatures.Column(feature)).Values(column: 0, label);
        return values.Length > 0 ? values.Average() : null;
    }

    private static (string Claim, Finding Finding) Headline(Finding[] findings, YadavPool pool) =>
        ($"Accuracy in % on 20 records, from {pool.Name}", findings.At("II", AccuracyRow, pool.Name));

    private static Dictionary<string, string> TableTitles() =>
        new()
        {
            ["I"] = "Features of 20 records",
            ["II"] = "Classification",
            ["claims"] = "Statements in the text",
        };
}
