namespace Pcg;

/// <summary>A user's own function as a set of one column.</summary>
internal sealed class LambdaFeature(string name, string column, Func<FeatureInput, double> compute) : FeatureSet(name, [column])
{
    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        try
        {
            return [compute(input)];
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException or IndexOutOfRangeException or ArithmeticException)
        {
            // One odd recording must not cost the others their values.
            throw new AnalysisException($"{Name} failed: {error.Message}");
        }
    }
}

/// <summary>A table made elsewhere, joined by the records' names.</summary>
internal sealed class TableFeatures(string name, FeatureTable table) : FeatureSet(name, table.Columns.Select(column => column.StartsWith($"{name}_", StringComparison.Ordinal) ? column[(name.Length + 1)..] : column))
{
    private readonly ILookup<string, FeatureRow> _rows = table.Rows.ToLookup(row => RecordNames.Key(row.Record));

    protected internal override IEnumerable<double?> Compute(FeatureInput input) => _rows[RecordNames.Key(input.Record)].ToArray() switch
    {
        [var row] => row.Values,
        [] => throw new AnalysisException($"the table {Name} has no row for this record"),
        var rows => throw new AnalysisException($"the table {Name} has {rows.Length} rows for this record"),
    };
}

/// <summary>Several sets under one name. Their columns keep their own names.</summary>
internal sealed class FeatureUnion(IReadOnlyList<FeatureSet> parts) : FeatureSet(parts)
{
    protected internal override IEnumerable<double?> Compute(FeatureInput input) => Parts.SelectMany(part => part.Compute(input));
}
