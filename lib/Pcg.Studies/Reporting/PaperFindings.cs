using Pcg.Charts;

namespace Pcg.Studies;

/// <summary>Findings as tables for a manuscript.</summary>
public static class PaperFindings
{
    /// <summary>A row for each finding: the published number, ours, no skill's, and the verdict.</summary>
    public static PaperTable ForPaper(this IEnumerable<Finding> findings) =>
        TableOf([.. findings.Select(finding => ($"{finding.Row}, {finding.Column}", finding))]);

    /// <summary>The same for a study's headlines.</summary>
    public static PaperTable ForPaper(this StudyResult result) => TableOf(result.Headlines);

    private static PaperTable TableOf(IReadOnlyList<(string Name, Finding Finding)> lines)
    {
        var studies = lines.Select(line => line.Finding.Study).Distinct();
        bool isSimulated = lines.Any(line => line.Finding.Note == Finding.SimulatedNote);
        string caption = $"Published numbers of {Text.List(studies.DefaultIfEmpty("no study"))} beside ours";
        return new PaperTable(["Number", "Published", "Ours (95 % range)", "No skill", "Verdict"], lines.Select(RowOf))
        {
            Caption = isSimulated ? $"{caption} (simulated)" : caption,
        };
    }

    private static string?[] RowOf((string Name, Finding Finding) line)
    {
        var (name, finding) = line;
        string ours = FindingCells.OursWithRange(finding);
        return [name, finding.Printed?.Digits, ours, FindingCells.NoSkill(finding), finding.Verdict?.Word()];
    }
}
