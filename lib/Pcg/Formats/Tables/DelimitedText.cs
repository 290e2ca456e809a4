using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Pcg;

/// <summary>
/// Splits text into rows of cells. It finds the separator and the decimal mark, and drops blank rows.
/// </summary>
internal static partial class DelimitedText
{
    /// <summary>Ctrl-Z, with which DOS ends a file of text.</summary>
    public const char EndOfFileMark = '\u001a';

    /// <summary>The first wins a tie. Commas come late, since they may be decimal marks.</summary>
    private const string Separators = "\t;,|";

    /// <summary>Excel's way to state the separator, on a first line such as <c>sep=;</c>.</summary>
    private const string SeparatorHint = "sep=";

    private const string MarkdownFence = "```";

    /// <summary>How much of the text is searched for its separator.</summary>
    private const int SampledCharacters = 1 << 16;

    public static List<TextRow> Rows(string path, string text, char? knownSeparator)
    {
        text = text.TrimEnd(EndOfFileMark, '\0');
        if (text.Contains('\0', StringComparison.Ordinal))
            throw new InputException(path, "this is not a text table; save it as CSV");

        char separator = knownSeparator ?? StatedSeparator(text) ?? CommonestSeparator(text);

        // Where points are the decimal marks, a comma in a number could only group thousands, and is refused.
        bool decimalComma = separator != ',' && !NumberWithPoint().IsMatch(text);
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator.ToString(),
            TrimOptions = TrimOptions.Trim,
            BadDataFound = null,
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        var rows = new List<TextRow>();
        while (parser.Read())
        {
            string[] cells = parser.Record!;
            bool isBlank = cells.All(string.IsNullOrWhiteSpace);
            if (!isBlank && !IsHintOrFence(cells))
                rows.Add(new TextRow(path, parser.RawRow, cells, decimalComma));
        }

        bool isOneColumn = knownSeparator is null && rows.TrueForAll(row => row.Cells.Length == 1);
        return isOneColumn ? rows.ConvertAll(SplitAtSpaces) : rows;
    }

    /// <summary>One column is no table, so spaces must part its cells.</summary>
    private static TextRow SplitAtSpaces(TextRow row) =>
        row with
        {
            Cells = row[0].Split(' ', StringSplitOptions.RemoveEmptyEntries),
        };

    private static bool IsHintOrFence(string[] cells)
    {
        bool startsAsOne =
            cells[0].StartsWith(SeparatorHint, StringComparison.Ordinal)
            || cells[0].StartsWith(MarkdownFence, StringComparison.Ordinal);
        return startsAsOne && cells.Skip(1).All(string.IsNullOrEmpty);
    }

    private static char? StatedSeparator(string text)
    {
        if (!text.StartsWith(SeparatorHint, StringComparison.Ordinal) || text.Length == SeparatorHint.Length)
            return null;

        char stated = text[SeparatorHint.Length];
        return Separators.Contains(stated, StringComparison.Ordinal) ? stated : null;
    }

    /// <summary>The separator that most lines hold outside quotes.</summary>
    private static char CommonestSeparator(string text)
    {
        string sample = text[..Math.Min(text.Length, SampledCharacters)];
        var partsOutsideQuotes = sample.Split('"').Where((_, index) => index % 2 == 0);
        string[] lines = string.Concat(partsOutsideQuotes).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return Separators.MaxBy(LinesWith);

        int LinesWith(char separator) => lines.Count(line => line.Trim().Contains(separator, StringComparison.Ordinal));
    }

    /// <summary>A whole cell such as <c>-0.5</c> or <c>1.5e3</c>.</summary>
    [GeneratedRegex(
        @"(^|[\t;""])\s*-?\d*\.\d+([eE][-+]?\d+)?\s*($|[\t;""\r])",
        RegexOptions.Multiline | RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NumberWithPoint();
}
