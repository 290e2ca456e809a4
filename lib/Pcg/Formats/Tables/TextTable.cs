using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace Pcg;

/// <summary>The one reader of delimited text. It finds the encoding and the separator, trims cells and drops blank rows.</summary>
internal sealed partial record TextTable(string Path, IReadOnlyList<TextRow> Rows, IReadOnlyList<string> Header)
{
    /// <summary>Whether the encoding had to be guessed, so that names with accents may be wrong.</summary>
    public bool GuessedEncoding { get; private init; }

    /// <summary>Reads delimited text or an Excel workbook.</summary>
    public static TextTable Read(string path, char? separator = null) =>
        InputFile.Parse(path, bytes => Parse(path, InputFile.Bounded(path, bytes), separator));

    public static TextTable Parse(string path, ReadOnlySpan<byte> bytes, char? knownSeparator = null)
    {
        if (Workbook.Is(bytes))
            return new TextTable(path, Workbook.Rows(path, bytes.ToArray()), []);
        var (text, guessed) = InputFile.Decode(bytes);
        text = text.TrimEnd('\u001a', '\0');
        if (text.Contains('\0', StringComparison.Ordinal))
            throw new InputException(path, "this is not a text table; save it as CSV");

        // Where points are the decimal marks, a comma in a number could only group thousands, and is refused.
        char separator = knownSeparator ?? SeparatorOf(text);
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
            if (
                !cells.All(string.IsNullOrWhiteSpace)
                && !(
                    cells.Skip(1).All(string.IsNullOrEmpty)
                    && cells[0] is ['s', 'e', 'p', '=', ..] or ['`', '`', '`', ..]
                )
            )
            {
                rows.Add(new TextRow(path, parser.RawRow, cells, decimalComma));
            }
        }

        return new TextTable(path, rows, []) { GuessedEncoding = guessed };
    }

    /// <summary>The rows below the first one that holds <paramref name="column"/>, which becomes the header.</summary>
    public TextTable BelowHeader(string column)
    {
        int at = Rows.ToList().FindIndex(row => row.Cells.Any(cell => SameName(cell, column)));
        return at >= 0
            ? new TextTable(Path, [.. Rows.Skip(at + 1)], [.. Rows[at].Cells.Select(cell => cell.Trim())])
            : throw NoColumn(column);
    }

    public int Column(string name) => FindColumn(name) is >= 0 and var at ? at : throw NoColumn(name);

    /// <summary>−1 if there is none.</summary>
    public int FindColumn(string name) => Header.ToList().FindIndex(cell => SameName(cell, name));

    /// <summary>Whether two headers differ only in case, spaces and punctuation.</summary>
    public static bool SameName(string cell, string name) =>
        Letters(cell).Equals(Letters(name), StringComparison.OrdinalIgnoreCase);

    /// <summary>A row's filled cells by their columns' names.</summary>
    public IReadOnlyDictionary<string, string> DetailsOf(TextRow row) =>
        Header
            .Index()
            .Where(column => column.Item != "" && !row.IsMissing(column.Index))
            .DistinctBy(column => column.Item)
            .ToDictionary(column => column.Item, column => row[column.Index]);

    private InputException NoColumn(string name) => new(Path, $"no column is named \"{name}\"; add it to the header");

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit));

    [GeneratedRegex(
        @"(^|[\t;""])\s*-?\d*\.\d+([eE][-+]?\d+)?\s*($|[\t;""\r])",
        RegexOptions.Multiline | RegexOptions.NonBacktracking | RegexOptions.ExplicitCapture
    )]
    private static partial Regex NumberWithPoint();

    /// <summary>The separator that most lines hold outside quotes. Commas lose a tie, since they may be decimal marks.</summary>
    private static char SeparatorOf(string text)
    {
        string unquoted = string.Concat(
            text[..Math.Min(text.Length, 1 << 16)].Split('"').Where((_, part) => part % 2 == 0)
        );
        string[] lines = unquoted.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return
            text.StartsWith("sep=", StringComparison.Ordinal)
            && text.Length > 4
            && ";,|\t".Contains(text[4], StringComparison.Ordinal)
            ? text[4]
            : "\t;,|".MaxBy(separator =>
                lines.Count(line => line.Trim().Contains(separator, StringComparison.Ordinal))
            );
    }
}
