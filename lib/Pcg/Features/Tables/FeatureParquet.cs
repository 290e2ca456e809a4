using Parquet;
using Parquet.Schema;

namespace Pcg;

/// <summary>A <see cref="FeatureTable"/> as Parquet: the columns of its CSV file, with text exactly as it is and nulls for what is missing.</summary>
internal static class FeatureParquet
{
    private const long MostValues = 200_000_000;

    public static bool Is(ReadOnlySpan<byte> head) => head.StartsWith("PAR1"u8);

    public static void Write(FeatureTable table, Stream stream) =>
        Task.Run(async () =>
            {
                DataField[] keys = [.. FeatureCsv.KeyColumns.Select(name => new DataField<string>(name))],
                    features = [.. table.Columns.Select(name => new DataField<double?>(name))];
                await using var writer = await ParquetWriter.CreateAsync(
                    new ParquetSchema([.. keys, .. features]),
                    stream
                );
                using var group = writer.CreateRowGroup();
                foreach (var (key, field) in keys.Index())
                    await group.WriteAsync(field, [.. table.Rows.Select(row => FeatureCsv.Keys(row)[key]!)]);
                foreach (var (column, field) in features.Index())
                {
                    await group.WriteAsync<double>(
                        field,
                        table.Rows.Select(row => row.Values[column]).ToArray().AsMemory()
                    );
                }
            })
            .GetAwaiter()
            .GetResult();

    public static FeatureTable Read(string path)
    {
        try
        {
            return Task.Run(() => ReadAsync(path)).GetAwaiter().GetResult();
        }
        catch (Exception error) when (error is not PcgException)
        {
            throw new InputException(
                path,
                "this is not a feature table in Parquet, with a text column named record and columns of doubles; save it as CSV",
                error
            );
        }
    }

    private static async Task<FeatureTable> ReadAsync(string path)
    {
        await using var reader = await ParquetReader.CreateAsync(path);
        DataField[] fields = reader.Schema.GetDataFields(),
            features = [.. fields.Where(field => !FeatureCsv.KeyColumns.Contains(field.Name))];
        if (reader.RowGroups.Sum(group => (double)group.RowCount) * fields.Length > MostValues)
        {
            throw new InputException(
                path,
                $"the table has more than {MostValues / 1_000_000} million values, which is the limit; split it"
            );
        }

        var rows = new List<FeatureRow>();
        for (int index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            string?[][] keys = [.. FeatureCsv.KeyColumns.Select(_ => new string?[group.RowCount])];
            double?[][] values = [.. features.Select(_ => new double?[group.RowCount])];
            foreach (
                var (key, name) in FeatureCsv
                    .KeyColumns.Index()
                    .Where(key => key.Index == 0 || fields.Any(field => field.Name == key.Item))
            )
            {
                await group.ReadAsync(fields.Single(field => field.Name == name), keys[key].AsMemory());
            }

            foreach (var (column, field) in features.Index())
                await group.ReadAsync<double>(field, values[column].AsMemory());
            rows.AddRange(
                keys[0]
                    .Select(
                        (record, i) =>
                            new FeatureRow(
                                string.IsNullOrEmpty(record)
                                    ? throw new InputException(path, $"row {rows.Count + 1} has no record's name")
                                    : record,
                                values.Select(column =>
                                    column[i] is { } value && double.IsFinite(value) ? value : (double?)null
                                )
                            )
                            {
                                Source = keys[1][i],
                                Subject = keys[2][i],
                                Label = new TextRow(path, i + 1, [keys[3][i] ?? ""], DecimalComma: false).LabelAt(0),
                                Status = keys[4][i] ?? FeatureRow.Ok,
                            }
                    )
            );
        }

        return new FeatureTable([.. features.Select(field => field.Name)], rows);
    }
}
