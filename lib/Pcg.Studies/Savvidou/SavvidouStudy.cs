using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal static class SavvidouStudy
{
    public static Study Paper { get; } =
        new(
            Savvidou.Name,
            "Automatic heart sounds analysis using Empirical Mode Decomposition and Higher-Order Spectra",
            "Savvidou, Tsimpoukis, Filosidis, Psyrouki, Barmpounakis and Hadjileontiadis"
        );

    public static StudyResult Run(StudyData data, BoostingEngine engine, RunOptions options)
    {
        engine.Required();
        var measured = SavvidouMeasurements.Of(Savvidou.Records(data.PhysioNet), options);
        var (tables, claims, significance) = (
            new SavvidouTables(measured),
            new SavvidouClaims(measured),
            new SavvidouSignificance(measured.Features)
        );
        var classification = SavvidouClassification.Of(measured.Features, engine, options);
        Finding[] findings =
        [
            .. tables.InformativeModes(),
            .. tables.FeatureMoments(),
            .. tables.Periods(),
            .. classification.Findings(measured.JudgeOf("VII")),
            .. significance.Claims(measured.JudgeOf(SavvidouClaims.Table)),
            .. claims.Directions(),
            .. claims.ModeCounts(),
            .. claims.RecordCounts(),
            .. significance.RankSums(measured.JudgeOf("ranksum")),
            .. significance.SignedRanks(measured.JudgeOf("signrank")),
            .. tables.DiagnosisMeans(),
        ];

        string? learner = classification.Runs.Count > 0 ? engine.ToString() : null;
        return new StudyResult(Paper, [data.PhysioNet], findings)
        {
            Warnings = [.. measured.Table.Problems],
            Learner = learner,
            Headlines =
            [
                (
                    "Balanced accuracy, normal against abnormal",
                    findings.At("VII", SavvidouClassification.Overall, SavvidouClassification.BalancedAccuracy)
                ),
                (
                    "The same from the source alone",
                    findings.At("VII", SavvidouClassification.SourceOnly, SavvidouClassification.BalancedAccuracy)
                ),
            ],
            TableTitles = new Dictionary<string, string>(
                SavvidouPaper.FeatureTables.Select(table =>
                    KeyValuePair.Create(table.Table, $"Features of {table.Sound}, {table.Label.Word()}")
                )
            )
            {
                ["I"] = "Informative modes",
                ["VI"] = "Period by cepstrum",
                ["VII"] = "Classification",
                [SavvidouClaims.Table] = "Statements in the text",
            },
            Chapter = new SavvidouChapter(findings, measured, classification, learner).Write,
        };
    }
}
