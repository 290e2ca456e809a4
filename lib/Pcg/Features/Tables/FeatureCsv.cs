namespace Pcg;

/// <summary>A <see cref="FeatureTable"/> as CSV.</summary>
internal static class FeatureCsv
{
    public static IReadOnlyList<string> KeyColumns { get; } = ["record", "source", "subject", "label", "status"];

    public static string?[] Keys(FeatureRow row) =>
        [row.Record, row.Source, row.Subject, row.Label?.Word(), row.Status];

    public static void Write(FeatureTable table, TextWriter writer)
    {
        using var csv = new CsvOutput(writer);
        csv.Texts(KeyColumns).Texts(table.Columns).EndRow();
        foreach (var row in table.Rows)
            csv.Texts(Keys(row)).Numbers(row.Values).EndRow();
    }

    public static FeatureTable Read(string path) => Of(TextTable.Read(path));

    public static FeatureTable Of(TextTable text)
    {
        var (path, table) = (text.Path, text.BelowHeader(KeyColumns[0]));
        int[] keys = [.. KeyColumns.Select(table.FindColumn)];
        int[] features =
        [
            .. Enumerable.Range(0, table.Header.Count).Except(keys).Where(column => table.Header[column] != ""),
        ];
        if (
            features
                .Select(column => CsvOutput.Unguard(table.Header[column]))
                .Concat(KeyColumns)
                .CountBy(name => name)
                .FirstOrDefault(name => name.Value > 1)
                .Key is
            { } repeated
        )
        {
            throw new InputException(path, $"two columns are named \"{repeated}\"; rename one");
        }

        if (features.Length == 0)
            throw new InputException(path, "the table has no column of features");

        int width = keys.Concat(features).Max() + 1;
        FeatureRow Parse(TextRow row)
        {
            if (
                row.Cells.Length < width
                || row.Cells.Skip(table.Header.Count).Any(cell => !string.IsNullOrWhiteSpace(cell))
            )
            {
                throw row.Error(
                    $"the row has {Text.Count(row.Cells.Length, "cell")}, but the header has {table.Header.Count}; the file may be cut off"
                );
            }

            string? Cell(int key) =>
                keys[key] < 0 || row[keys[key]] == "" ? null : CsvOutput.Unguard(row.Cells[keys[key]]);
            double?[] values =
            [
                .. features.Select(column => row.IsMissing(column) ? (double?)null : row.Number(column)),
            ];
            return new FeatureRow(Cell(0) ?? throw row.Error("the record has no name"), values)
            {
                Source = Cell(1),
                Subject = Cell(2),
                Label = keys[3] < 0 ? null : row.LabelAt(keys[3]),
                Status = Cell(4) ?? FeatureRow.Ok,
            };
        }

        return new FeatureTable(
            [.. features.Select(column => CsvOutput.Unguard(table.Header[column]))],
            [.. table.Rows.Where(row => !row.Cells.SequenceEqual(table.Header)).Select(Parse)]
        );
    }
}
