using System.CommandLine;
using System.Globalization;

namespace Pcg.Cli;

internal static class FeaturesCommand
{
    public static Command Create()
    {
        var paths = Recordings.Paths();
        var setNames = new Option<string>("--set")
        {
            HelpName = "A,B",
            Description = $"The feature sets: {Choices.SetHelp}.",
            Required = true,
        };
        var shard = new Option<string>("--shard")
        {
            HelpName = "I/N",
            Description = "Do only every Nth record from the Ith on, counted from 0. pcg merge joins the tables.",
        };
        var file = Verbs.PathOption("--out", "FILE", "The .csv or .parquet file to write. Default: standard output.");

        return new Command("features", "Compute a table of features, a row for each recording.")
        {
            paths,
            Recordings.Channel,
            Recordings.Rate,
            setNames,
            Recordings.Beats,
            Recordings.Labels,
            shard,
            file,
        }.Long(
            (call, options) =>
            {
                var sets = Choices.SetsOf(call.GetRequiredValue(setNames));
                string? output = call.GetValue(file);
                if (output is not null)
                    Choices.RequireTableName(output);

                var part = call.GetValue(shard) is { } text ? Parse(text, output) : default((int Index, int Count)?);
                var data = Recordings.Open(call, paths, options);
                if (output is not null)
                    OutputFiles.CheckWritable(output);
                var table = options.WithProgress(shown =>
                    part is var (index, count)
                        ? Shards.Extract(data, index, count, sets, Recordings.BeatsOf(call), shown)
                        : FeatureTable.Extract(data, sets, Recordings.BeatsOf(call), shown)
                );
                Terminal.Warn(table.Problems);

                // A shard is written even if it is empty, since the merge needs it.
                if (part is null)
                    RequireAnyFeature(table);
                Write(table, output);
                return Verbs.Done;
            }
        );
    }

    public static void RequireAnyFeature(FeatureTable table)
    {
        if (!table.Rows.Any(row => row.Values.Any(value => value.HasValue)))
            throw new AnalysisException("no record gave any feature, so nothing was written");
    }

    public static void Write(FeatureTable table, string? file)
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

    private static (int, int) Parse(string shard, string? output) =>
        output is not null
        && shard.Split('/') is [var first, var second]
        && int.TryParse(first, CultureInfo.InvariantCulture, out int index)
        && int.TryParse(second, CultureInfo.InvariantCulture, out int count)
        && index >= 0
        && index < count
            ? (index, count)
            : throw new WrongCallException("--shard takes I/N with I from 0 to N − 1, and needs --out");
}
