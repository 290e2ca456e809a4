using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>What the studies' parts of the report have in common.</summary>
internal static class Chapters
{
    /// <summary>Sections under a line of links to them.</summary>
    public static Html Of(string study, params (string Id, string Heading, Html Contents)[] sections) =>
        Html.Of(
            $"""
            <nav>{sections.Select(section =>
                Html.Of($"""<a href="#{study}-{section.Id}">{section.Heading}</a> """)
            )}</nav>
            {sections.Select(section => Section($"{study}-{section.Id}", section.Heading, section.Contents))}
            """
        );

    public static Html Table(this IEnumerable<Finding> findings, string table, Func<Finding, bool>? keep = null) =>
        FindingTables.Of([.. findings.Where(finding => finding.Table == table && keep?.Invoke(finding) != false)]);

    /// <summary>One run of a table, without that run's name in its columns.</summary>
    public static Html TableUnder(this IEnumerable<Finding> findings, string table, string variant) =>
        findings
            .Where(finding => finding.Column.StartsWith($"{variant}: ", StringComparison.Ordinal))
            .Select(finding => finding.InColumn(finding.Column[(variant.Length + 2)..]))
            .Table(table);

    public static Finding At(this IEnumerable<Finding> findings, string table, string row, string column) =>
        findings.Single(finding => (finding.Table, finding.Row, finding.Column) == (table, row, column));

    /// <summary>Figures of one recording. If there is none, or it fails, a line says so and the report goes on.</summary>
    public static Html Draw(Recording? recording, Func<Recording, Html> draw)
    {
        try
        {
            return recording is null ? Paragraph("There is no usable record of this kind to draw.") : draw(recording);
        }
        catch (PcgException error)
        {
            return Paragraph($"{recording?.Name} cannot be drawn: {error.Brief}.");
        }
    }

    /// <summary>A tab for the first usable record of each class.</summary>
    public static Html EachClass(Dataset data, FeatureTable usable, Func<Recording, Html> draw) =>
        Tabs([
            .. Enum.GetValues<Label>()
                .Select(label =>
                    (
                        $"{label}",
                        Draw(
                            usable
                                .Rows.Where(row => row.IsOk && row.Label == label)
                                .Select(row => data[row.Record])
                                .FirstOrDefault(),
                            draw
                        )
                    )
                ),
        ]);
}
