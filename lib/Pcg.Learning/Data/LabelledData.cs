using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text.Json;

namespace Pcg.Learning;

/// <summary>Examples to learn from or to be scored on.</summary>
/// <example>
/// <code>
/// var table = FeatureSets.Wavelet.Extract(Datasets.Simulated(count: 12));
/// var data = LabelledData.From(table.Where(row => row.IsOk));
/// Console.WriteLine($"{data.CountOf(Label.Abnormal)} of {data.Rows.Count}"); // Prints: 4 of 12
/// </code>
/// </example>
public sealed class LabelledData
{
    private const int ColumnsAtOnce = 32;

    /// <summary>Gathers rows that have a value for each column.</summary>
    public LabelledData(IEnumerable<string> columns, IEnumerable<LabelledRow> rows)
    {
        Columns = [.. columns];
        Rows = [.. rows];
        if (Columns.Count == 0 || Rows.Any(row => row.Features.Length != Columns.Count))
        {
            throw new ArgumentException(
                $"There must be one or more columns, and every row needs a value for each of the {Columns.Count}.",
                nameof(rows)
            );
        }
    }

    /// <summary>The names of the features.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The examples.</summary>
    public IReadOnlyList<LabelledRow> Rows { get; }

    internal int CountOfSmallerClass => Math.Min(CountOf(Label.Normal), CountOf(Label.Abnormal));

    /// <summary>All rows of a table. None is dropped in silence: filter the table first.</summary>
    /// <exception cref="AnalysisException">A row lacks its label or a value.</exception>
    public static LabelledData From(FeatureTable table)
    {
        FeatureRow[] incomplete = [.. table.Rows.Where(row => row.Label is null || row.Values.Contains(null))];
        if (incomplete.Length > 0)
        {
            string count = Text.Count(incomplete.Length, "row");
            throw new AnalysisException(
                $"a label or a value is missing in {count}, such as {incomplete[0].Record}; "
                    + "leave them out with table.Where(row => row.IsOk && row.Label != null)"
            );
        }

        var rows = table.Rows.Select(row => LabelledRow.Of(row, [.. row.Values.OfType<double>()], row.Label!.Value));
        return new LabelledData(table.Columns, rows);
    }

    /// <summary>How many rows have a label.</summary>
    public int CountOf(Label label) => Rows.Count(row => row.Label == label);

    /// <summary>The same rows with only these columns.</summary>
    /// <exception cref="PcgException">There is no such column.</exception>
    public LabelledData Only(params IEnumerable<string> columns)
    {
        string[] names = [.. columns];
        int[] indices = Array.ConvertAll(names, IndexOf);
        return new LabelledData(names, Rows.Select(Narrowed));

        LabelledRow Narrowed(LabelledRow row) => row.With(Array.ConvertAll(indices, index => row.Features[index]));
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Text.Number(CountOf(Label.Normal), "N0")} normal and {Text.Count(CountOf(Label.Abnormal), "abnormal row")}";

    /// <summary>A column's values, in all rows or in those of one label.</summary>
    public double[] Values(int column, Label? label = null)
    {
        Require.InRange(column, 0, Columns.Count - 1);
        return [.. Rows.Where(row => label is null || row.Label == label).Select(row => row.Features[column])];
    }

    /// <summary>A hash of the columns and all that the rows hold, for <see cref="CachedSteps.Cached"/>.</summary>
    public string Checksum()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(JsonSerializer.SerializeToUtf8Bytes(Columns));
        foreach (var row in Rows)
        {
            string?[] facts =
            [
                row.Record,
                row.Source,
                row.Subject,
                row.Group,
                row.Label.Word(),
                Text.Number(row.Weight),
            ];
            hash.AppendData(JsonSerializer.SerializeToUtf8Bytes(facts));
            hash.AppendData(MemoryMarshal.AsBytes(row.Features));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Other rows under the same columns.</summary>
    public LabelledData With(IEnumerable<LabelledRow> rows) => new(Columns, rows);

    /// <summary>
    /// Each column's values in turn, in all rows or in those of one label. Each array is the caller's to change, until
    /// it takes the next. Columns are gathered some at a time, which is far faster on a wide table.
    /// </summary>
    internal IEnumerable<double[]> EachColumn(Label? label = null)
    {
        LabelledRow[] rows = [.. Rows.Where(row => label is null || row.Label == label)];
        double[][] gathered = [.. Enumerable.Range(0, ColumnsAtOnce).Select(_ => new double[rows.Length])];
        for (int first = 0; first < Columns.Count; first += ColumnsAtOnce)
        {
            JobHost.StopIfAsked();
            int count = Math.Min(ColumnsAtOnce, Columns.Count - first);
            Gather(rows, first, count, gathered);
            for (int i = 0; i < count; i++)
                yield return gathered[i];
        }
    }

    internal void RequireOfEachClass(int count, string purpose)
    {
        if (CountOfSmallerClass < count)
        {
            throw new AnalysisException(
                $"{purpose} needs at least {Text.Count(count, "row")} of each class, but there are {this}"
            );
        }
    }

    private static void Gather(LabelledRow[] rows, int firstColumn, int count, double[][] columns)
    {
        for (int row = 0; row < rows.Length; row++)
        {
            var features = rows[row].Features.Slice(firstColumn, count);
            for (int i = 0; i < features.Length; i++)
                columns[i][row] = features[i];
        }
    }

    private int IndexOf(string name)
    {
        int index = Columns.ToList().IndexOf(name);
        return index >= 0 ? index : throw new PcgException($"there is no column \"{name}\"");
    }
}
