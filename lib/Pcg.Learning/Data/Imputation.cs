namespace Pcg.Learning;

/// <summary>Fills each missing value with its column's median over the training rows, or 0 if they have none.</summary>
internal sealed class Imputation
{
    /// <summary>Most columns never have a gap, so a median is found only when one is filled.</summary>
    private readonly Lazy<double>[] _medians;

    public Imputation(double[] medians) => _medians = Array.ConvertAll(medians, median => new Lazy<double>(median));

    private Imputation(IReadOnlyList<FeatureRow> training, int[] columns) =>
        _medians = Array.ConvertAll(columns, column => new Lazy<double>(
            () => MedianOf(training, column),
            LazyThreadSafetyMode.PublicationOnly
        ));

    public double[] Medians => Array.ConvertAll(_medians, median => median.Value);

    public static Imputation Fit(IReadOnlyList<FeatureRow> training, int[] columns) => new(training, columns);

    public static bool HasAny(FeatureRow row, int[] columns) =>
        Array.Exists(columns, column => row.Values[column].HasValue);

    public double[] Fill(FeatureRow row, int[] columns)
    {
        var values = GC.AllocateUninitializedArray<double>(columns.Length);
        for (int i = 0; i < values.Length; i++)
            values[i] = row.Values[columns[i]] ?? _medians[i].Value;
        return values;
    }

    private static double MedianOf(IReadOnlyList<FeatureRow> rows, int column)
    {
        JobHost.StopIfAsked();
        var known = new List<double>(rows.Count);
        foreach (var row in rows)
        {
            if (row.Values[column] is { } value)
                known.Add(value);
        }

        return known.Count > 0 ? Quantiles.Median(known) : 0;
    }
}
