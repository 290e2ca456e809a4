namespace Pcg;

/// <summary>A table made elsewhere, joined by the records' names.</summary>
internal sealed class TableFeatures(string name, FeatureTable table)
    : FeatureSet(
        name,
        table.Columns.Select(column =>
            column.StartsWith($"{name}_", StringComparison.Ordinal) ? column[(name.Length + 1)..] : column
        )
    )
{
    private readonly ILookup<string, FeatureRow> _rows = table.Rows.ToLookup(row => RecordNames.Key(row.Record));

    protected internal override IEnumerable<double?> Compute(FeatureInput input) =>
        _rows[RecordNames.Key(input.Recording.Name)].ToArray() switch
        {
            [var row] => row.Values,
            [] => throw new AnalysisException($"the table {Name} has no row for this record"),
            var rows => throw new AnalysisException($"the table {Name} has {rows.Length} rows for this record"),
        };
}
