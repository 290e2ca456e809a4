namespace Pcg.Charts;

/// <summary>The parts that pages are built from.</summary>
internal static class Blocks
{
    public static Html Paragraph(string text) => Html.Of($"<p>{text}</p>\n");

    public static Html Notice(string heading, string text) =>
        Html.Of($"""<p class="notice" role="note"><strong>{heading}</strong> {text}</p>""");

    public static Html Section(string id, string heading, params IEnumerable<Html> contents) =>
        Html.Of($"<section id=\"{id}\"><h3>{heading}</h3>\n{contents}</section>\n");

    public static Html Details(string summary, params IEnumerable<Html> contents) =>
        Html.Of($"<details><summary>{summary}</summary>\n{contents}</details>\n");

    public static Html List(IEnumerable<string> items) =>
        Html.Of($"<ul>{items.Select(item => Html.Of($"<li>{item}</li>"))}</ul>\n");

    public static Html Captioned(Figure figure, string caption) =>
        Html.Of($"<figure>{figure.Html}<figcaption>{caption}</figcaption></figure>\n");

    /// <summary>One panel shows at a time. Without scripts, all do.</summary>
    public static Html Tabs(IReadOnlyList<(string Label, Html Panel)> tabs) =>
        Html.Of(
            $"""
            <div class="tabs"><div role="tablist">{tabs.Select(tab =>
                Html.Of($"""<button type="button" role="tab">{tab.Label}</button>""")
            )}</div>
            {tabs.Select(tab => Html.Of($"""<div role="tabpanel">{tab.Panel}</div>"""))}</div>

            """
        );

    /// <summary>A table whose rows are <c>td</c> or <c>th</c> elements.</summary>
    public static Html Table(IEnumerable<string> header, IEnumerable<IEnumerable<Html>> rows) =>
        Html.Of(
            $"""
            <div class="scroll"><table><thead><tr>{header.Select(name =>
                Html.Of($"""<th scope="col">{name}</th>""")
            )}</tr></thead>
            <tbody>{rows.Select(cells => Html.Of($"<tr>{cells}</tr>\n"))}</tbody></table></div>

            """
        );

    /// <summary>A table of text whose first column names the rows.</summary>
    public static Html Table(IEnumerable<string> header, IEnumerable<IEnumerable<string?>> rows) =>
        Table(header, rows.Select(cells => cells.Select((text, column) => column == 0 ? RowName(text) : Cell(text))));

    /// <summary>What it takes to get a report again.</summary>
    public static Html Facts(IEnumerable<(string Name, string Value)> facts) =>
        Table(
            ["Item", "Value"],
            facts.Select(fact =>
                new[] { RowName(fact.Name), Html.Of($"""<td class="prose"><code>{fact.Value}</code></td>""") }
            )
        );

    public static Html RowName(string? text) => Html.Of($"""<th scope="row">{text}</th>""");

    public static Html Cell(string? text) =>
        text?.Length > 30 ? Html.Of($"""<td class="prose">{text}</td>""") : Html.Of($"<td>{text}</td>");
}
