namespace Pcg;

/// <summary>A row of features for each recording.</summary>
public sealed class FeatureTable
{
    private readonly Dictionary<string, int> _indices;

    internal FeatureTable(IReadOnlyList<string> columns, IReadOnlyList<FeatureRow> rows) =>
        (Columns, Rows, _indices) = (
            columns,
            rows,
            columns.Index().ToDictionary(column => column.Item, column => column.Index)
        );

    /// <summary>The names of the feature columns.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The rows, in the data set's order.</summary>
    public IReadOnlyList<FeatureRow> Rows { get; }

    /// <summary>Whether any row is of a simulated recording.</summary>
    public bool IsSimulated => Rows.Any(row => row.Source == SimulatedCohort.Name);

    /// <summary>The sets and the beats that made the table; null if it was read without its <c>.meta.json</c>.</summary>
    internal FeatureOptions? Options { get; init; }

    /// <summary>Computes several sets side by side, by default on automatic beats. A recording that fails keeps its row, with the reason as its status.</summary>
    public static FeatureTable Extract(
        Dataset data,
        IReadOnlyList<FeatureSet> sets,
        BeatSource? beats = null,
        RunOptions? options = null
    ) => FeatureExtraction.Run(data, sets, beats ?? BeatSource.Auto, options ?? new RunOptions());

    /// <summary>Reads what <see cref="Write"/> wrote, with or without its <c>.meta.json</c>; or any CSV or Excel table with a <c>record</c> column and columns of numbers.</summary>
    /// <exception cref="InputException">The file is missing, damaged, or of a newer format.</exception>
    public static FeatureTable Read(string path) => FeatureFiles.Read(path);

    /// <summary>Writes the table, as Parquet if the name ends in <c>.parquet</c> and otherwise as CSV, and its <c>.meta.json</c>. Earlier files are replaced only once both are whole.</summary>
    public void Write(string path) => FeatureFiles.Write(this, path);

    /// <summary>Writes the table alone, as CSV.</summary>
    public void WriteCsv(TextWriter writer) => FeatureCsv.Write(this, writer);

    /// <summary>The rows that meet a condition, as a table.</summary>
    public FeatureTable Where(Func<FeatureRow, bool> keep) => new(Columns, [.. Rows.Where(keep)]) { Options = Options };

    /// <summary>A column's value in each row.</summary>
    /// <exception cref="PcgException">There is no such column.</exception>
    public IReadOnlyList<double?> Column(string name) =>
        IndicesOf([name]) is [int at] ? [.. Rows.Select(row => row.Values[at])] : [];

    /// <summary>The values that a column has, in all rows or in those of one label. Missing values are left out.</summary>
    public double[] Values(string column, Label? label = null) =>
        [.. Column(column).Where((_, row) => label is null || Rows[row].Label == label).OfType<double>()];

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Text.Count(Rows.Count, IsSimulated ? "simulated record" : "record")} × {Text.Count(Columns.Count, "feature")}";

    internal int[] IndicesOf(IEnumerable<string> names) =>
        [
            .. names.Select(name =>
                _indices.TryGetValue(name, out int at)
                    ? at
                    : throw new PcgException(
                        $"the table has no column \"{name}\"; its first are {string.Join(", ", Columns.Take(3))}"
                    )
            ),
        ];

    /// <summary>The same rows with only these columns.</summary>
    internal FeatureTable Only(IReadOnlyList<string> columns) =>
        IndicesOf(columns) is var at
            ? new(
                columns,
                [
                    .. Rows.Select(row => new FeatureRow(
                        row.Record,
                        row.Source,
                        row.Subject,
                        row.Label,
                        row.Status,
                        Array.ConvertAll(at, i => row.Values[i])
                    )
                    {
                        Warnings = row.Warnings,
                    }),
                ]
            )
            : this;
}
