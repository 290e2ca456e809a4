using System.Text;
using System.Text.Json;

namespace Pcg;

/// <summary>The stored form of a <see cref="FeatureTable"/>: a CSV or Parquet file, and a <c>.meta.json</c> beside it.</summary>
internal static class FeatureFiles
{
    private const string Format = "pcg-feature-table";
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        DefaultIgnoreCondition = System.Text.Json.Serialization.JsonIgnoreCondition.WhenWritingNull,
        WriteIndented = true,
        NewLine = "\n",
    };

    public static bool IsParquetName(string path) => path.EndsWith(".parquet", StringComparison.OrdinalIgnoreCase);

    public static void Write(FeatureTable table, string path)
    {
        using var files = new OutputFiles();
        if (IsParquetName(path))
        {
            files.Add(path, stream => FeatureParquet.Write(table, stream));
        }
        else
        {
            // Excel takes a file without a byte-order mark for the system's code page. Plain ASCII is spared the mark.
            bool plain = table.Rows.SelectMany(FeatureCsv.Keys).Concat(table.Columns).All(text => Ascii.IsValid(text));
            files.AddText(path, writer =>
            {
                writer.Write(plain ? "" : "\ufeff");
                FeatureCsv.Write(table, writer);
            });
        }

        files.AddText(MetaPath(path), writer =>
            writer.WriteLine(
                JsonSerializer.Serialize(
                    new Meta(Format, FormatVersion, Workbench.Version, table.IsSimulated, table.Options),
                    Json
                )
            )
        );
        files.Commit();
    }

    public static FeatureTable Read(string path)
    {
        var meta = File.Exists(MetaPath(path)) ? ReadMeta(MetaPath(path)) : null;
        var table = FeatureParquet.Is(InputFile.Head(path, 4)) ? FeatureParquet.Read(path) : FeatureCsv.Read(path);
        return new FeatureTable(table.Columns, table.Rows) { Options = meta?.Options };
    }

    private static string MetaPath(string path) => path + ".meta.json";

    private static Meta ReadMeta(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<Meta>(InputFile.ReadText(path), Json) switch
            {
                { Format: Format, FormatVersion: > FormatVersion and var newer } => throw new InputException(
                    path,
                    $"the table is of format version {newer}, and this release reads up to {FormatVersion}; use a newer one"
                ),
                { Format: Format, FormatVersion: >= 1 } meta => meta,
                _ => throw new JsonException(),
            };
        }
        catch (JsonException error)
        {
            throw new InputException(
                path,
                "this does not describe a feature table; delete it, and the table opens without it",
                error
            );
        }
    }

    private sealed record Meta(
        string? Format,
        int FormatVersion,
        string? WorkbenchVersion,
        bool Simulated,
        FeatureOptions? Options
    );
}
