using System.Text.Json;

namespace Pcg;

/// <summary>The stored form of a <see cref="FeatureTable"/>: a CSV file, and a <c>.meta.json</c> beside it.</summary>
internal static class FeatureCsv
{
    private const string Format = "pcg-feature-table";
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
    };

    public static IReadOnlyList<string> KeyColumns { get; } = ["record", "source", "subject", "label", "status"];

    public static string?[] Keys(FeatureRow row) => [row.Record, row.Source, row.Subject, row.Label?.Word(), row.Status];

    public static void Write(FeatureTable table, string path)
    {
        var meta = new Meta(Format, FormatVersion, Workbench.Version, table.IsSimulated, table.Options);
        using var files = new OutputFiles();
        files.AddText(path, writer => Write(table, writer));
        files.AddText(MetaPath(path), writer => writer.WriteLine(JsonSerializer.Serialize(meta, Json)));
        files.Commit();
    }

    public static void Write(FeatureTable table, TextWriter writer)
    {
        using var csv = new CsvOutput(writer);
        csv.Texts(KeyColumns).Texts(table.Columns).EndRow();
        foreach (var row in table.Rows)
            csv.Texts(Keys(row)).Numbers(row.Values).EndRow();
    }

    public static FeatureTable Read(string path)
    {
        var meta = File.Exists(MetaPath(path)) ? ReadMeta(MetaPath(path)) : null;
        var table = TextTable.Read(path).BelowHeader(KeyColumns[0]);
        int[] keys = [.. KeyColumns.Select(table.FindColumn)];
        int[] features = [.. Enumerable.Range(0, table.Header.Count).Except(keys).Where(column => table.Header[column] != "")];
        if (features.CountBy(column => table.Header[column]).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
            throw new InputException(path, $"two columns are named \"{repeated}\"");

        if (features.Length == 0)
            throw new InputException(path, "the table has no column of features");

        int width = keys.Concat(features).Max() + 1;
        FeatureRow Parse(TextRow row)
        {
            if (row.Cells.Length < width || row.Cells.Skip(table.Header.Count).Any(cell => !string.IsNullOrWhiteSpace(cell)))
                throw row.Error($"the row has {Text.Count(row.Cells.Length, "cell")}, but the header has {table.Header.Count}");
            string? Cell(int key) => keys[key] < 0 || row[keys[key]] == "" ? null : CsvOutput.Unguard(row.Cells[keys[key]]);
            double?[] values = [.. features.Select(column => row.IsMissing(column) ? (double?)null : row.Number(column))];
            return new FeatureRow(Cell(0) ?? throw row.Error("the record has no name"), Cell(1), Cell(2), keys[3] < 0 ? null : row.LabelAt(keys[3]), Cell(4) ?? FeatureRow.Ok, values);
        }

        return new FeatureTable([.. features.Select(column => CsvOutput.Unguard(table.Header[column]))], [.. table.Rows.Select(Parse)])
        {
            Options = meta?.Options,
        };
    }

    private static string MetaPath(string path) => path + ".meta.json";

    private static Meta ReadMeta(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<Meta>(InputFile.ReadText(path), Json) switch
            {
                { Format: Format, FormatVersion: > FormatVersion and var newer } =>
                    throw new InputException(path, $"the table is of format version {newer}, and this release reads up to {FormatVersion}; use a newer one"),
                { Format: Format, FormatVersion: >= 1 } meta => meta,
                _ => throw new JsonException(),
            };
        }
        catch (JsonException error)
        {
            throw new InputException(path, "this does not describe a feature table; delete it, and the table opens without it", error);
        }
    }

    private sealed record Meta(string? Format, int FormatVersion, string? WorkbenchVersion, bool Simulated, FeatureOptions? Options);
}
