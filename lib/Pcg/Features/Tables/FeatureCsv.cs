namespace Pcg;

/// <summary>A <see cref="FeatureTable"/> as CSV.</summary>
internal static class FeatureCsv
{
    public static void Write(FeatureTable table, TextWriter writer)
    {
        using var csv = new CsvOutput(writer);
        csv.Texts(TableColumns.Keys).Texts(table.Columns).EndRow();
        foreach (var row in table.Rows)
            csv.Texts(TableColumns.KeysOf(row)).Numbers(row.Values).EndRow();
    }

    public static FeatureTable Read(string path) => Of(TextTable.Read(path));

    public static FeatureTable Of(TextTable text)
    {
        var table = text.BelowHeader(TableColumns.Record);
        var layout = new Layout(table);
        if (TableColumns.FirstRepeated([.. layout.FeatureNames, .. TableColumns.Keys]) is { } repeated)
            throw new InputException(text.Path, $"two columns are named \"{repeated}\"; rename one");
        if (layout.FeatureNames.Length == 0)
            throw new InputException(text.Path, "the table has no column of features");

        // The header may come again, as where files were joined end to end.
        var rows = table.Rows.Where(row => !row.Cells.SequenceEqual(table.Header));
        return new FeatureTable(layout.FeatureNames, [.. rows.Select(layout.Parse)]);
    }

    /// <summary>Where a table's keys and features lie. Every named column that is no key is a feature.</summary>
    private sealed class Layout
    {
        private readonly Dictionary<string, int> _keyColumns = [];
        private readonly int[] _featureColumns;
        private readonly int _fewestCells;
        private readonly int _headerCells;

        public Layout(TextTable table)
        {
            foreach (string key in TableColumns.Keys)
            {
                int column = table.FindColumn(key);
                if (column >= 0)
                    _keyColumns[key] = column;
            }

            _headerCells = table.Header.Count;
            var named = Enumerable.Range(0, _headerCells).Where(column => table.Header[column] != "");
            _featureColumns = [.. named.Except(_keyColumns.Values)];
            _fewestCells = _keyColumns.Values.Concat(_featureColumns).Max() + 1;
            FeatureNames = Array.ConvertAll(_featureColumns, column => CsvOutput.Unguard(table.Header[column]));
        }

        public string[] FeatureNames { get; }

        public FeatureRow Parse(TextRow row)
        {
            RequireWidth(row);
            double?[] values = Array.ConvertAll(_featureColumns, column => ValueAt(row, column));
            string record = KeyCell(row, TableColumns.Record) ?? throw row.Error("the record has no name");
            return new FeatureRow(record, values)
            {
                Source = KeyCell(row, TableColumns.Source),
                Subject = KeyCell(row, TableColumns.Subject),
                Label = LabelOf(row),
                Status = KeyCell(row, TableColumns.Status) ?? FeatureRow.Ok,
            };
        }

        private static double? ValueAt(TextRow row, int column) => row.IsMissing(column) ? null : row.Number(column);

        private void RequireWidth(TextRow row)
        {
            bool isShort = row.Cells.Length < _fewestCells;
            bool overruns = row.Cells.Skip(_headerCells).Any(cell => !string.IsNullOrWhiteSpace(cell));
            if (isShort || overruns)
            {
                string cells = Text.Count(row.Cells.Length, "cell");
                throw row.Error($"the row has {cells}, but the header has {_headerCells}; the file may be cut off");
            }
        }

        private Label? LabelOf(TextRow row) =>
            _keyColumns.TryGetValue(TableColumns.Label, out int column) ? row.LabelAt(column) : null;

        /// <summary>Null if the table lacks the column, or the cell is empty.</summary>
        private string? KeyCell(TextRow row, string key)
        {
            if (!_keyColumns.TryGetValue(key, out int column) || row[column] == "")
                return null;
            return CsvOutput.Unguard(row.Cells[column]);
        }
    }
}
