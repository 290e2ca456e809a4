namespace Pcg.Cli;

/// <summary>How the verbs that make a table of features hand it over.</summary>
internal static class FeatureOutput
{
    public static void RequireAnyFeature(FeatureTable table)
    {
        if (!table.Rows.Any(HasFeature))
            throw new AnalysisException("no record gave any feature, so nothing was written");

        static bool HasFeature(FeatureRow row) => row.Values.Any(value => value.HasValue);
    }

    /// <summary>Without a file, to standard output.</summary>
    public static void Write(FeatureTable table, string? file)
    {
        if (file is null)
        {
            using var output = Terminal.OpenOutput();
            table.WriteCsv(output);
            return;
        }

        table.Write(file);
        int ok = table.Rows.Count(row => row.IsOk);
        Terminal.Say($"Wrote {file}: {table}, {Text.Number(ok, "N0")} ok");
    }
}
