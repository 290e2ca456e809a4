using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>Builds a <see cref="StudyResult.Chapter"/>, with <see cref="Blocks"/> and <see cref="FindingTables"/>.</summary>
public static class Chapters
{
    /// <summary>Sections under a line of links to them.</summary>
    public static SafeHtml Of(Study study, params (string Id, string Heading, SafeHtml Contents)[] sections) =>
        SafeHtml.Of(
            $"""
            <nav>{sections.Select(section =>
                SafeHtml.Of($"""<a href="#{study.Name}-{section.Id}">{section.Heading}</a> """)
            )}</nav>
            {sections.Select(section => Section($"{study.Name}-{section.Id}", section.Heading, section.Contents))}
            """
        );

    /// <summary>Figures of one recording. If there is none, or it fails, a line says so and the report goes on.</summary>
    public static SafeHtml Draw(Recording? recording, Func<Recording, SafeHtml> draw)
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
    public static SafeHtml EachClass(Dataset data, FeatureTable usable, Func<Recording, SafeHtml> draw) =>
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

    /// <summary>The chapter of a study that draws none of its own.</summary>
    internal static SafeHtml EveryTable(StudyResult result)
    {
        var tables = result.Findings.GroupBy(finding => finding.Table);
        var sections = tables.Select((table, index) => (Id: $"table-{index + 1}", Heading(table.Key), table.ToHtml()));
        return Of(result.Study, [.. sections]);

        string Heading(string table) =>
            result.TableTitles.TryGetValue(table, out string? title) ? $"{title} ({table})" : $"Table: {table}";
    }
}
