using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>Findings as HTML, for the report and for notebooks alike.</summary>
public static class FindingTables
{
    internal static SafeHtml Badge(Verdict? verdict, string? text = null) =>
        verdict?.Describe() is var (word, sign, _)
            ? SafeHtml.Of($"""<span class="badge {word}" title="{word}">{sign} {text ?? word}</span>""")
            : SafeHtml.Empty;

    /// <summary>A study's headlines, and a count of the verdicts in each of its tables.</summary>
    public static SafeHtml Summary(StudyResult result) => SafeHtml.Join(Lines(result.Headlines), Counts(result));

    /// <summary>One screen: each paper's main numbers, and a count of all its verdicts.</summary>
    internal static SafeHtml Overview(IEnumerable<StudyResult> results) =>
        Table(
            ["Paper", "Claim", "Published", "Ours (95 % range)", "Verdict"],
            results.SelectMany(result =>
                result.Headlines.Select(
                    (line, i) =>
                        new[]
                        {
                            i > 0
                                ? SafeHtml.Empty
                                : SafeHtml.Of(
                                    $"""<th scope="rowgroup" rowspan="{result.Headlines.Count}"><a href="#{result.Name}">{result.Study.Authors.Split(',', ' ')[0]}</a><small>{Tally(result.Findings, words: false)}</small></th>"""
                                ),
                            SafeHtml.Of($"<td>{line.Claim}</td>"),
                            Cell(line.Finding.Printed?.Digits),
                            SafeHtml.Of(
                                $"<td>{Ours(line.Finding)}{(line.Finding is { Low: { } low, High: { } high } ? $" ({Short(low)} to {Short(high)})" : "")}</td>"
                            ),
                            SafeHtml.Of($"<td>{Badge(line.Finding.Verdict)}</td>"),
                        }
                )
            )
        );

    /// <summary>A count of the verdicts in each table.</summary>
    internal static SafeHtml Counts(StudyResult result) =>
        result.IsSimulated
            ? SafeHtml.Empty
            : Table(
                ["Table", "Subject", "Verdicts"],
                result
                    .Findings.Where(finding => finding.Verdict.HasValue)
                    .GroupBy(finding => finding.Table)
                    .Select(table =>
                        new[]
                        {
                            RowName(table.Key),
                            Cell(result.TableTitles.GetValueOrDefault(table.Key)),
                            SafeHtml.Of($"<td>{Tally(table, words: true)}</td>"),
                        }
                    )
            );

    /// <summary>A line for each finding, under a name of its own.</summary>
    private static SafeHtml Lines(IEnumerable<(string Name, Finding Finding)> findings, string heading = "What") =>
        Table(
            [heading, "Paper", "Ours", "Verdict", "Note"],
            findings.Select(line =>
                new[]
                {
                    RowName(line.Name),
                    Cell(line.Finding.Printed?.Digits),
                    SafeHtml.Of($"<td>{Ours(line.Finding)}{Range(line.Finding)}</td>"),
                    SafeHtml.Of($"<td>{Badge(line.Finding.Verdict)}</td>"),
                    Cell(line.Finding.Note),
                }
            )
        );

    /// <summary>One table in the paper's own shape, with its notes below; or a line each if the findings do not fill a grid.</summary>
    public static SafeHtml ToHtml(this IEnumerable<Finding> table)
    {
        Finding[] findings = [.. table];
        string[] columns = [.. findings.Select(finding => finding.Column).Distinct()];
        var rows = findings.GroupBy(finding => finding.Row).ToArray();
        if (findings.DistinctBy(finding => (finding.Study, finding.Table)).Count() > 1)
            return Lines(findings.Select(finding => ($"{finding.Table}: {finding.Row}, {finding.Column}", finding)));
        if (columns.Length == 1)
            return Lines(findings.Select(finding => (finding.Row, finding)), columns[0]);
        if (2 * findings.Length < rows.Length * columns.Length)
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
                SafeHtml.Of($"""<p class="quiet">{Badge(same.Key.Verdict)} {Where([.. same])}{same.Key.Note}</p>""")
            )
            .ToArray();
        return SafeHtml.Join(
            Table(["", .. columns], grid),
            notes.Length > 3 ? Details($"{notes.Length} notes on the coloured cells", notes) : SafeHtml.Join(notes)
        );
    }

    private static IEnumerable<SafeHtml> Tally(IEnumerable<Finding> findings, bool words) =>
        Verdicts
            .Tally(findings)
            .Select(count =>
                SafeHtml.Of($"{Badge(count.Key, words ? $"{count.Value} {count.Key.Word()}" : $"{count.Value}")} ")
            );

    private static string Where(Finding[] cells) =>
        cells switch
        {
            [var only] => $"{only.Row}, {only.Column}: ",
            _ when cells.All(cell => cell.Row == cells[0].Row) =>
                $"{cells[0].Row} ({Text.Count(cells.Length, "cell")}): ",
            _ => "",
        };

    private static SafeHtml GridCell(Finding finding)
    {
        var (word, sign, _) = finding.Verdict?.Describe() ?? ("", "", "");
        var published = finding.Printed is { } printed
            ? SafeHtml.Of($"<small>paper {printed.Digits}</small>")
            : SafeHtml.Empty;
        return SafeHtml.Of(
            $"""<td class="{word}" title="{word}">{sign} {Ours(finding)}{Range(finding)}{published}</td>"""
        );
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

    private static SafeHtml Range(Finding finding) =>
        finding is { Low: { } low, High: { } high }
            ? SafeHtml.Of($"<small>{Short(low)} to {Short(high)}</small>")
            : SafeHtml.Empty;

    private static string Short(double value) =>
        Math.Abs(value) is >= 0.1 and < 10 ? Text.Number(value, "F3") : Text.Rounded(value, 3);
}
