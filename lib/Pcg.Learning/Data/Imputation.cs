namespace Pcg.Learning;

/// <summary>Fills each missing value with its column's median over the training rows, or 0 if they have none.</summary>
internal sealed record Imputation(double[] Medians)
{
    public static Imputation Fit(IReadOnlyList<FeatureRow> training, int[] columns) =>
        new(
            Array.ConvertAll(columns, column =>
                Quantiles.Median(
                    training
                        .Where(row => row.Values[column].HasValue)
                        .Select(row => row.Values[column]!.Value)
                        .DefaultIfEmpty()
                )
            )
        );

    public static bool HasAny(FeatureRow row, int[] columns) =>
        Array.Exists(columns, column => row.Values[column].HasValue);

    public double[] Fill(FeatureRow row, int[] columns)
    {
        var values = new double[columns.Length];
        for (int i = 0; i < values.Length; i++)
            values[i] = row.Values[columns[i]] ?? Medians[i];
        return values;
    }

    public LabelledData Fill(IEnumerable<FeatureRow> rows, IReadOnlyList<string> names, int[] columns) =>
        new(
            names,
            rows.Select(row => new LabelledRow(Fill(row, columns), row.Label!.Value)
            {
                Record = row.Record,
                Source = row.Source,
                Subject = row.Subject,
            })
        );
}
