namespace Pcg.Charts;

/// <summary>The parts that pages and chapters are built from. All text is escaped.</summary>
public static class Blocks
{
    /// <summary>Running text.</summary>
    public static SafeHtml Paragraph(string text) => SafeHtml.Of($"<p>{text}</p>\n");

    /// <summary>A warning in a box.</summary>
    public static SafeHtml Notice(string heading, string text) =>
        SafeHtml.Of($"""<p class="notice" role="note"><strong>{heading}</strong> {text}</p>""");

    /// <summary>A heading and its contents, which a link to <c>#id</c> leads to.</summary>
    public static SafeHtml Section(string id, string heading, params IEnumerable<SafeHtml> contents) =>
        SafeHtml.Of($"<section id=\"{id}\"><h3>{heading}</h3>\n{contents}</section>\n");

    /// <summary>Contents that stay folded until their summary is clicked.</summary>
    public static SafeHtml Details(string summary, params IEnumerable<SafeHtml> contents) =>
        SafeHtml.Of($"<details><summary>{summary}</summary>\n{contents}</details>\n");

    /// <summary>A bulleted list.</summary>
    public static SafeHtml List(IEnumerable<string> items) =>
        SafeHtml.Of($"<ul>{items.Select(item => SafeHtml.Of($"<li>{item}</li>"))}</ul>\n");

    /// <summary>A figure over its caption.</summary>
    public static SafeHtml Captioned(Figure figure, string caption) =>
        SafeHtml.Of($"<figure>{figure.ToHtml()}<figcaption>{caption}</figcaption></figure>\n");

    /// <summary>A player with the sound inside the page, scaled to be heard.</summary>
    public static SafeHtml Audio(Signal signal) => AudioTag.Of(signal);

    /// <summary>One panel shows at a time. Without scripts, all do.</summary>
    public static SafeHtml Tabs(IReadOnlyList<(string Label, SafeHtml Panel)> tabs) =>
        SafeHtml.Of(
            $"""
            <div class="tabs"><div role="tablist">{tabs.Select(tab =>
                SafeHtml.Of($"""<button type="button" role="tab">{tab.Label}</button>""")
            )}</div>
            {tabs.Select(tab => SafeHtml.Of($"""<div role="tabpanel">{tab.Panel}</div>"""))}</div>

            """
        );

    /// <summary>A table whose rows are <c>td</c> or <c>th</c> elements.</summary>
    public static SafeHtml Table(IEnumerable<string> header, IEnumerable<IEnumerable<SafeHtml>> rows) =>
        SafeHtml.Of(
            $"""
            <div class="scroll"><table><thead><tr>{header.Select(name =>
                SafeHtml.Of($"""<th scope="col">{name}</th>""")
            )}</tr></thead>
            <tbody>{rows.Select(cells => SafeHtml.Of($"<tr>{cells}</tr>\n"))}</tbody></table></div>

            """
        );

    /// <summary>A table of text whose first column names the rows.</summary>
    public static SafeHtml Table(IEnumerable<string> header, IEnumerable<IEnumerable<string?>> rows) =>
        Table(header, rows.Select(cells => cells.Select((text, column) => column == 0 ? RowName(text) : Cell(text))));

    /// <summary>What it takes to get a report again.</summary>
    public static SafeHtml Facts(IEnumerable<(string Name, string Value)> facts) =>
        Table(
            ["Item", "Value"],
            facts.Select(fact =>
                new[] { RowName(fact.Name), SafeHtml.Of($"""<td class="prose"><code>{fact.Value}</code></td>""") }
            )
        );

    /// <summary>The cell that names a row.</summary>
    public static SafeHtml RowName(string? text) => SafeHtml.Of($"""<th scope="row">{text}</th>""");

    /// <summary>Any other cell. Long text wraps.</summary>
    public static SafeHtml Cell(string? text) =>
        text?.Length > 30 ? SafeHtml.Of($"""<td class="prose">{text}</td>""") : SafeHtml.Of($"<td>{text}</td>");
}
