using System.CommandLine;

namespace Pcg.Cli;

internal static class FeaturesCommand
{
    public static Command Create()
    {
        var paths = Recordings.Paths();
        var setNames = new Option<string>("--set") { HelpName = "A,B", Description = $"The feature sets: {Choices.SetHelp}.", Required = true };
        var file = Verbs.PathOption("--out", "FILE", "The .csv or .parquet file to write. Default: standard output.");

        return new Command("features", "Compute a table of features, a row for each recording.") { paths, Recordings.Channel, Recordings.Rate, setNames, Recordings.Beats, Recordings.Labels, file }.Long((call, options) =>
        {
            var sets = Choices.Sets(call.GetRequiredValue(setNames));
            string? output = call.GetValue(file);
            if (output is not null && !FeatureFiles.IsTableName(output))
                return Verbs.WrongCall(call, "--out must name a .csv or .parquet file.");

            var data = Recordings.Open(call, paths, options);
            if (output is not null)
                OutputFiles.CheckWritable(output);
            var table = options.WithProgress(shown => FeatureTable.Extract(data, sets, Recordings.BeatsOf(call), shown));
            Terminal.Warn(table.Rows.SelectMany(row => row.Problems));
            if (!table.Rows.Any(row => row.Values.Any(value => value.HasValue)))
                throw new AnalysisException("no record gave any feature, so nothing was written");
            Write(table, output);
            return Verbs.Done;
        });
    }

    private static void Write(FeatureTable table, string? file)
    {
        if (file is null)
        {
            using var output = Terminal.OpenOutput();
            table.WriteCsv(output);
            return;
        }

        table.Write(file);
        Terminal.Say($"Wrote {file}: {table}, {Text.Number(table.Rows.Count(row => row.IsOk), "N0")} ok");
    }
}
