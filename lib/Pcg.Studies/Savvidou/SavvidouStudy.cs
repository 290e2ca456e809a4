using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal static class SavvidouStudy
{
    public static Study Paper { get; } = new(
        Savvidou.Name,
        "Automatic heart sounds analysis using Empirical Mode Decomposition and Higher-Order Spectra",
        "Savvidou, Tsimpoukis, Filosidis, Psyrouki, Barmpounakis and Hadjileontiadis",
        Savvidou.Features,
        (root, engine, options) => Run(Datasets.PhysioNet2016OrSimulated(root, options.Seed), engine, options));

    public static StudyResult Run(Dataset data, BoostingEngine engine, RunOptions options)
    {
        engine.Required();
        var measured = SavvidouMeasurements.Of(Savvidou.Records(data), options);
        string[] warnings = [.. measured.Table.Rows.SelectMany(row => row.Problems)];
        if (measured.Table.Values(SavvidouMeasurements.ModeCount).Length == 0)
            throw new AnalysisException($"{data.Name} has no usable record that is labelled and not noisy. {warnings.FirstOrDefault()}".TrimEnd());

        var (tables, claims, significance) = (new SavvidouTables(measured), new SavvidouClaims(measured), new SavvidouSignificance(measured.Features));
        var classification = SavvidouClassification.Of(measured.Features, engine, options);
        Finding[] significant = [.. significance.Claims(measured.JudgeOf(SavvidouClaims.Table))];
        Finding[] findings =
        [
            .. tables.InformativeModes(),
            .. tables.FeatureMoments(),
            .. tables.Periods(),
            .. classification.Findings(measured.JudgeOf("VII")),
            .. significant,
            .. claims.Directions(),
            .. claims.ModeCounts(),
            .. claims.RecordCounts(),
            .. significance.RankSums(measured.JudgeOf("ranksum")),
            .. significance.SignedRanks(measured.JudgeOf("signrank")),
            .. tables.DiagnosisMeans(),
        ];

        string? learner = classification.Runs.Count > 0 ? engine.ToString() : null;
        Finding At(string table, string row, string column) => findings.Single(finding => (finding.Table, finding.Row, finding.Column) == (table, row, column));
        return new StudyResult(Paper, data, findings)
        {
            Warnings = warnings,
            Learner = learner,
            Headlines =
            [
                ("Balanced accuracy, normal against abnormal", At("VII", SavvidouClassification.Overall, SavvidouClassification.BalancedAccuracy)),
                ("The same from the source alone", At("VII", SavvidouClassification.SourceOnly, SavvidouClassification.BalancedAccuracy)),
                ("Features of S1 that differ between the classes, of 36", significant[0]),
                ("Records whose fourth mode is informative, %", At("I", "IMF4", "Percentage (%)")),
                ("Mean period of normal hearts by cepstrum, s", At("VI", "Normal", "Pitch mean")),
            ],
            Subjects = new Dictionary<string, string>(SavvidouPaper.FeatureTables.Select(table => KeyValuePair.Create(table.Table, $"Features of {table.Sound}, {table.Label.Word()}")))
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
