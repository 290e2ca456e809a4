using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>Findings as HTML, for the report and for notebooks alike.</summary>
internal static class FindingTables
{
    public static Html Badge(Verdict? verdict, string? text = null) =>
        verdict?.Describe() is var (word, sign, _)
            ? Html.Of($"""<span class="badge {word}" title="{word}">{sign} {text ?? word}</span>""")
            : Html.Empty;

    /// <summary>One screen: each paper's main numbers, and a count of all its verdicts.</summary>
    public static Html Overview(IEnumerable<StudyResult> results) =>
        Table(
            ["Paper", "Claim", "Published", "Ours (95 % range)", "Verdict"],
            results.SelectMany(result =>
                result.Headlines.Select(
                    (line, i) =>
                        new[]
                        {
                            i > 0
                                ? Html.Empty
                                : Html.Of(
                                    $"""<th scope="rowgroup" rowspan="{result.Headlines.Count}"><a href="#{result.Name}">{result.Study.Authors.Split(',', ' ')[0]}</a><small>{Tally(result.Findings, words: false)}</small></th>"""
                                ),
                            Html.Of($"<td>{line.Claim}</td>"),
                            Cell(line.Finding.Printed?.Digits),
                            Html.Of(
                                $"<td>{Ours(line.Finding)}{(line.Finding is { Low: { } low, High: { } high } ? $" ({Short(low)} to {Short(high)})" : "")}</td>"
                            ),
                            Html.Of($"<td>{Badge(line.Finding.Verdict)}</td>"),
                        }
                )
            )
        );

    /// <summary>A count of the verdicts in each table.</summary>
    public static Html Counts(StudyResult result) =>
        result.IsSimulated
            ? Html.Empty
            : Table(
                ["Table", "Subject", "Verdicts"],
                result
                    .Findings.Where(finding => finding.Verdict.HasValue)
                    .GroupBy(finding => finding.Table)
                    .Select(table =>
                        new[]
                        {
                            RowName(table.Key),
                            Cell(result.Subjects.GetValueOrDefault(table.Key)),
                            Html.Of($"<td>{Tally(table, words: true)}</td>"),
                        }
                    )
            );

    /// <summary>A line for each finding, under a name of its own.</summary>
    public static Html Lines(IEnumerable<(string Name, Finding Finding)> findings, string heading = "What") =>
        Table(
            [heading, "Paper", "Ours", "Verdict", "Note"],
            findings.Select(line =>
                new[]
                {
                    RowName(line.Name),
                    Cell(line.Finding.Printed?.Digits),
                    Html.Of($"<td>{Ours(line.Finding)}{Range(line.Finding)}</td>"),
                    Html.Of($"<td>{Badge(line.Finding.Verdict)}</td>"),
                    Cell(line.Finding.Note),
                }
            )
        );

    /// <summary>One table in the paper's own shape, with its notes below; or a line each if the findings do not fill a grid.</summary>
    public static Html Of(IReadOnlyList<Finding> findings)
    {
        string[] columns = [.. findings.Select(finding => finding.Column).Distinct()];
        var rows = findings.GroupBy(finding => finding.Row).ToArray();
        if (findings.DistinctBy(finding => (finding.Study, finding.Table)).Count() > 1)
            return Lines(findings.Select(finding => ($"{finding.Table}: {finding.Row}, {finding.Column}", finding)));
        if (columns.Length == 1)
            return Lines(findings.Select(finding => (finding.Row, finding)), columns[0]);
        if (2 * findings.Count < rows.Length * columns.Length)
            return Lines(findings.Select(finding => ($"{finding.Row} ({finding.Column})", finding)));

        var grid = rows.Select(row =>
            columns
                .Select(column =>
                    row.FirstOrDefault(finding => finding.Column == column) is { } found ? GridCell(found) : Cell("")
                )
                .Prepend(RowName(row.Key))
        );
        var notes = findings
            .Where(finding => finding.Note != "")
            .GroupBy(finding => (finding.Verdict, finding.Note))
            .Select(same =>
                Html.Of($"""<p class="quiet">{Badge(same.Key.Verdict)} {Where([.. same])}{same.Key.Note}</p>""")
            )
            .ToArray();
        return Html.Join(
            Table(["", .. columns], grid),
            notes.Length > 3 ? Details($"{notes.Length} notes on the coloured cells", notes) : Html.Join(notes)
        );
    }

    private static IEnumerable<Html> Tally(IEnumerable<Finding> findings, bool words) =>
        findings
            .Select(finding => finding.Verdict)
            .OfType<Verdict>()
            .Order()
            .CountBy(verdict => verdict)
            .Select(count =>
                Html.Of($"{Badge(count.Key, words ? $"{count.Value} {count.Key.Word()}" : $"{count.Value}")} ")
            );

    private static string Where(Finding[] cells) =>
        cells switch
        {
            [var only] => $"{only.Row}, {only.Column}: ",
            _ when cells.All(cell => cell.Row == cells[0].Row) =>
                $"{cells[0].Row} ({Text.Count(cells.Length, "cell")}): ",
            _ => "",
        };

    private static Html GridCell(Finding finding)
    {
        var (word, sign, _) = finding.Verdict?.Describe() ?? ("", "", "");
        var published = finding.Printed is { } printed ? Html.Of($"<small>paper {printed.Digits}</small>") : Html.Empty;
        return Html.Of($"""<td class="{word}" title="{word}">{sign} {Ours(finding)}{Range(finding)}{published}</td>""");
    }

    /// <summary>In the paper's notation where there is one, so that the eye can compare digits.</summary>
    private static string Ours(Finding finding) =>
        (finding.Reproduced, finding.Printed?.Digits) switch
        {
            (not { }, _) => "–",
            ({ } ours, { } digits) when digits.Contains('e', StringComparison.Ordinal) => Text.Number(ours, "0.00e+00"),
            ({ } ours, { } digits) when finding.Low is null && digits.Split('.') is [_, var decimals] => Text.Number(
                ours,
                $"F{decimals.Length}"
            ),
            ({ } ours, _) => double.IsInteger(ours) ? Text.Number(ours) : Short(ours),
        };

    private static Html Range(Finding finding) =>
        finding is { Low: { } low, High: { } high }
            ? Html.Of($"<small>{Short(low)} to {Short(high)}</small>")
            : Html.Empty;

    private static string Short(double value) =>
        Math.Abs(value) is >= 0.1 and < 10 ? Text.Number(value, "F3") : Text.Rounded(value, 3);
}
