namespace Pcg;

/// <summary>
/// The one reader of tables. It finds the encoding and the separator, trims cells and drops blank rows.
/// </summary>
internal sealed record TextTable(string Path, IReadOnlyList<TextRow> Rows, IReadOnlyList<string> Header)
{
    /// <summary>Whether the encoding had to be guessed, so that names with accents may be wrong.</summary>
    public bool GuessedEncoding { get; private init; }

    /// <summary>Null for text.</summary>
    public string? Sheet { get; init; }

    /// <summary>Every sheet of a workbook that has contents, or the one table of a text.</summary>
    public static IReadOnlyList<TextTable> ReadSheets(string path) =>
        InputFile.Parse(path, bytes => ParseSheets(path, InputFile.Bounded(path, bytes), knownSeparator: null));

    /// <summary>Reads delimited text, or the first sheet of an Excel workbook.</summary>
    public static TextTable Read(string path, char? separator = null) =>
        InputFile.Parse(path, bytes => Parse(path, InputFile.Bounded(path, bytes), separator));

    public static TextTable Parse(string path, ReadOnlySpan<byte> bytes, char? knownSeparator = null) =>
        ParseSheets(path, bytes, knownSeparator)[0];

    /// <summary>The rows below the first one that holds <paramref name="column"/>, which becomes the header.</summary>
    public TextTable BelowHeader(string column)
    {
        foreach (var (index, row) in Rows.Index())
        {
            if (row.Cells.Any(cell => SameName(cell, column)))
            {
                string[] header = [.. row.Cells.Select(cell => cell.Trim())];
                return new TextTable(Path, [.. Rows.Skip(index + 1)], header);
            }
        }

        throw NoColumn(column);
    }

    public int Column(string name)
    {
        int column = FindColumn(name);
        return column >= 0 ? column : throw NoColumn(name);
    }

    /// <summary>−1 if there is none.</summary>
    public int FindColumn(string name) => Header.ToList().FindIndex(cell => SameName(cell, name));

    /// <summary>Whether two headers differ only in case, spaces and punctuation.</summary>
    public static bool SameName(string cell, string name) =>
        LettersAndDigits(cell).Equals(LettersAndDigits(name), StringComparison.OrdinalIgnoreCase);

    /// <summary>A row's filled cells by their columns' names. Of two with one name, the first counts.</summary>
    public IReadOnlyDictionary<string, string> DetailsOf(TextRow row)
    {
        var details = new Dictionary<string, string>();
        foreach (var (column, name) in Header.Index())
        {
            if (name != "" && !row.IsMissing(column))
                details.TryAdd(name, row[column]);
        }

        return details;
    }

    private static List<TextTable> ParseSheets(string path, ReadOnlySpan<byte> bytes, char? knownSeparator)
    {
        if (Workbook.Is(bytes))
        {
            return
            [
                .. Workbook.Sheets(path, bytes.ToArray()).DefaultIfEmpty(new TextTable(path, Rows: [], Header: [])),
            ];
        }

        var (text, guessed) = InputFile.Decode(bytes);
        var rows = DelimitedText.Rows(path, text, knownSeparator);
        return [new TextTable(path, rows, Header: []) { GuessedEncoding = guessed }];
    }

    private InputException NoColumn(string name) => new(Path, $"no column is named \"{name}\"; add it to the header");

    private static string LettersAndDigits(string text) => string.Concat(text.Where(char.IsLetterOrDigit));
}
