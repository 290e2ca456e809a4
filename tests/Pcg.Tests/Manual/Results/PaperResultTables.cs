using Pcg.Studies;
using static Pcg.Tests.Cells;

namespace Pcg.Tests;

/// <summary>The tables of docs/papers.md, docs/savvidou.md and docs/other-papers.md.</summary>
internal static class PaperResultTables
{
    public static MarkdownTable Verdicts()
    {
        var verdicts = Enum.GetValues<Verdict>();
        var table = new MarkdownTable(["Paper", .. verdicts.Select(verdict => $"`{verdict.Word()}`")]);
        foreach (var study in StudyCatalog.All)
        {
            var findings = PaperRuns.FindingsOf(study.Name);
            table.Add([
                $"`{study.Name}`",
                .. verdicts.Select(verdict => Whole(findings.Count(one => one.Verdict == verdict))),
            ]);
        }

        return table;
    }

    public static MarkdownTable Savvidou()
    {
        var findings = PaperRuns.FindingsOf("savvidou");
        return TableOf(
            decimals: 3,
            ("Balanced accuracy", findings.At("VII", "All", "balanced accuracy")),
            ("The same from the record's source alone", findings.At("VII", "Source alone", "balanced accuracy")),
            ("Sensitivity", findings.At("VII", "Abnormal", "recall")),
            ("Specificity", findings.At("VII", "Normal", "recall"))
        );
    }

    /// <summary>Its figure depends on the version that is installed.</summary>
    public static MarkdownTable SavvidouByXGBoost()
    {
        var engine = Needs.Engine("xgboost");
        var refitted = PaperRuns.FindingsOf("savvidou").At("VII", "Refitted by xgboost", "balanced accuracy");
        var table = new MarkdownTable("The same settings, fitted by", "Balanced accuracy");
        table.Add($"{engine}", Ranged(new Estimate(refitted.Reproduced, refitted.Low, refitted.High), decimals: 3));
        return table;
    }

    public static MarkdownTable SavvidouAuthors()
    {
        var findings = PaperRuns.FindingsOf("savvidou");
        int records = SavvidouAgreement.Records;
        int matched = records - SavvidouAgreement.UnmatchedRows().Length;
        double widestGap = findings.InTable("I").Max(one => Math.Abs(one.Reproduced.Value - one.Published.Value));
        var judged = findings.Where(one => one is { Table: "II" or "III" or "IV" or "V" or "VI", Verdict: not null });
        var verdicts = judged.CountBy(one => one.Verdict.Value).OrderByDescending(count => count.Value);

        var table = new MarkdownTable("Check", "Result");
        table.Add(
            $"Records whose {SavvidouAgreement.StableColumns.Length} stable features match the authors' to 1e-6",
            OutOf(matched, records)
        );
        table.Add("Pitches equal to the authors'", OutOf(SavvidouAgreement.EqualPitches(), records));
        table.Add("Intervals equal to the authors'", OutOf(SavvidouAgreement.EqualIntervals(), records));
        table.Add("Table I, the widest gap", $"{Fixed(widestGap, 2)} points");
        table.Add(
            "Tables II to VI",
            string.Join(", ", verdicts.Select(count => $"{count.Value} `{count.Key.Word()}`"))
        );
        table.Add(
            "Modes of an unlimited decomposition, where the paper has 6 to 13",
            $"{Modes("fewest")} to {Modes("most")}"
        );
        return table;

        string Modes(string end) =>
            Whole(findings.At("claims", $"An unlimited decomposition, at the {end}", "modes").Reproduced);
    }

    public static MarkdownTable Yadav()
    {
        var findings = PaperRuns.FindingsOf("yadav");
        return TableOf(
            decimals: 1,
            ("Accuracy, all sources", findings.At("II", "Accuracy (%)", "all sources")),
            ("Accuracy, source e", findings.At("II", "Accuracy (%)", "source e")),
            ("Draws that reach 95 %, all sources", findings.At("II", "Draws that reach 95 % (%)", "all sources")),
            ("Draws that reach 95 %, source e", findings.At("II", "Draws that reach 95 % (%)", "source e"))
        );
    }

    public static MarkdownTable Careena()
    {
        return TableOf(decimals: 1, [.. Rows("source e"), .. Rows("all sources"), .. Rows("PASCAL")]);

        static (string, Finding)[] Rows(string pool) =>
            [
                ($"Accuracy, {pool}", At($"{pool}: Accuracy")),
                ("The same, cross-validated", At($"{pool}: Accuracy, cross-validated")),
            ];

        static Finding At(string column) => PaperRuns.FindingsOf("careena").At("3", "Median frequency", column);
    }

    public static MarkdownTable Her()
    {
        var findings = PaperRuns.FindingsOf("her");
        return TableOf(
            decimals: 1,
            ("Accuracy, scaled", findings.At("1", "All", "scaled: Right (%)")),
            ("Sensitivity, scaled", findings.At("1", "Actual abnormal", "scaled: Right (%)")),
            ("Accuracy without ADASYN, scaled", findings.At("claims", "Accuracy without ADASYN", "scaled: %")),
            ("Sensitivity without ADASYN, scaled", findings.At("claims", "Sensitivity without ADASYN", "scaled: %")),
            ("Accuracy, as recorded", findings.At("1", "All", "as recorded: Right (%)")),
            (
                "Records in the unsure cluster, scaled",
                findings.At("claims", "Test records in the cluster of the all-zero vectors", "scaled: %")
            )
        );
    }

    public static MarkdownTable Berraih()
    {
        var claims = PaperRuns.FindingsOf("berraih").InTable("claims");
        return TableOf(decimals: 0, [.. claims.Select(claim => (MeasureIn(claim.Row), claim))]);

        static string MeasureIn(string statement) => statement[(statement.IndexOf('(') + 1)..^1];
    }

    private static MarkdownTable TableOf(int decimals, params (string Name, Finding Finding)[] rows)
    {
        var table = new MarkdownTable("", "Paper", "Ours", "No skill", "Verdict");
        foreach (var (name, finding) in rows)
        {
            table.Add(
                name,
                finding.Printed?.Digits ?? "",
                Ranged(new Estimate(finding.Reproduced, finding.Low, finding.High), decimals),
                finding.NoSkill is { } noSkill ? Text.Rounded(noSkill, digits: 3) : "",
                finding.Verdict is { } verdict ? $"`{verdict.Word()}`" : ""
            );
        }

        return table;
    }
}
