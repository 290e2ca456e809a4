namespace Pcg.Learning;

/// <summary>Fills each missing value with its column's median over the training rows, or 0 if they have none.</summary>
internal sealed record Imputation(double[] Medians)
{
    public static Imputation Fit(IReadOnlyList<FeatureRow> training, int[] columns) =>
        new([.. columns.Select(column => MedianOf(training, column))]);

    public static bool HasAny(FeatureRow row, int[] columns) =>
        Array.Exists(columns, column => row.Values[column].HasValue);

    public double[] Fill(FeatureRow row, int[] columns)
    {
        var values = new double[columns.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = row.Values[columns[i]] ?? Medians[i];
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
