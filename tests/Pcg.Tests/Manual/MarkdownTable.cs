namespace Pcg.Tests;

/// <summary>A table of the manual. Unlike those of a <c>PaperTable</c>, its cells are Markdown.</summary>
internal sealed class MarkdownTable(params string[] header)
{
    private readonly List<string[]> _rows = [];

    /// <summary>Cells that are left off the end stay empty.</summary>
    public void Add(params string[] cells) =>
        _rows.Add([.. cells, .. Enumerable.Repeat("", header.Length - cells.Length)]);

    public override string ToString()
    {
        string rule = "|" + string.Concat(header.Select(_ => "---|"));
        return string.Join('\n', [Line(header), rule, .. _rows.Select(Line)]);
    }

    private static string Line(string[] cells) =>
        "|" + string.Concat(cells.Select(cell => cell == "" ? " |" : $" {cell.Replace("|", @"\|")} |"));
}
