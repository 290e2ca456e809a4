using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal static class SavvidouStudy
{
    public static StudyResult Run(StudyData data, BoostingEngine engine, RunOptions options)
    {
        engine.Required();
        var measured = SavvidouMeasurements.Of(Savvidou.Records(data.PhysioNet), options);
        var roundOff = SavvidouRoundOff.Of(measured, options);
        var splits = SavvidouSplits.Of(measured.Features, engine, options);

        var findings = Findings(measured, roundOff, splits);
        return new StudyResult(SavvidouPaper.Study, [data.PhysioNet], findings)
        {
            Warnings = [.. measured.Table.Problems, .. SavvidouSplits.Warnings],
            Learner = splits.Learner,
            TableTitles = TableTitles(),
            TopicOf = TopicOf,
            Headlines = Headlines(findings),
            Chapter = new SavvidouChapter(findings, measured, splits).Write,
        };
    }

    private static Finding[] Findings(SavvidouMeasurements measured, SavvidouRoundOff roundOff, SavvidouSplits splits)
    {
        var tables = new SavvidouTables(measured);
        var claims = new SavvidouClaims(measured);
        var significance = new SavvidouSignificance(measured.Features);
        return
        [
            .. tables.InformativeModes(),
            .. tables.FeatureMoments(roundOff),
            .. tables.Periods(),
            .. new SavvidouClassification(splits, measured.JudgeOf("VII")).Findings(),
            .. significance.Claims(
                measured.JudgeOf(SavvidouClaims.Table),
                roundOff.AsInPaper,
                roundOff.AsInPaperNudged
            ),
            .. claims.Directions(),
            .. claims.ModeCounts(),
            .. claims.RecordCounts(),
            .. significance.RankSums(measured.JudgeOf("ranksum")),
            .. significance.SignedRanks(measured.JudgeOf("signrank")),
            .. tables.DiagnosisMeans(),
        ];
    }

    private static (string Claim, Finding Finding)[] Headlines(Finding[] findings)
    {
        return
        [
            ("Balanced accuracy, normal against abnormal", BalancedAccuracy(SavvidouClassification.OverallRow)),
            ("The same from the source alone", BalancedAccuracy(SavvidouClassification.SourceOnlyRow)),
        ];

        Finding BalancedAccuracy(string row) => findings.At("VII", row, SavvidouClassification.BalancedAccuracyColumn);
    }

    private static string TopicOf(Finding finding) =>
        finding.Table switch
        {
            "VII" => "classification",
            SavvidouClaims.Table => "statements in the text",
            _ => "modes, features and periods",
        };

    private static Dictionary<string, string> TableTitles()
    {
        var titles = new Dictionary<string, string>();
        foreach (var table in SavvidouPaper.FeatureTables)
            titles[table.Name] = $"Features of {table.Sound}, {table.Label.Word()}";

        titles["I"] = "Informative modes";
        titles["VI"] = "Period by cepstrum";
        titles["VII"] = "Classification";
        titles[SavvidouClaims.Table] = "Statements in the text";
        return titles;
    }
}
