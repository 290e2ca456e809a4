using System.CommandLine;
using Pcg.Studies;

namespace Pcg.Cli;

internal static class FeaturesCommand
{
    public static Command Create()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "A recording, a folder of recordings, or a known data set: physionet2016 or simulated.",
            Arity = ArgumentArity.OneOrMore,
        }.Paths();
        string known = string.Join(", ", Study.All.Select(study => study.Name));
        var setNames = new Option<string>("--set") { HelpName = "A,B", Description = $"The feature sets: {known}.", Required = true };
        var beats = new Option<string>("--beats") { Description = "Where beats come from: the data set's annotations, or a .tsv beside each recording." };
        beats.AcceptOnlyFromAmong("reference");
        var file = Verbs.PathOption("--out", "FILE", "The .csv file to write. Default: standard output.");

        return new Command("features", "Compute a table of features, a row for each recording.") { paths, setNames, beats, file }.Long((call, options) =>
        {
            string[] names = [.. call.GetRequiredValue(setNames).Split(',', StringSplitOptions.TrimEntries).Distinct()];
            if (names.Except(Study.All.Select(study => study.Name)).FirstOrDefault() is { } unknown)
                return Verbs.WrongCall(call, $"There is no feature set \"{unknown}\"; the sets are: {known}.");
            string? output = call.GetValue(file);
            if (output?.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) == false)
                return Verbs.WrongCall(call, "--out must name a .csv file.");

            var data = DataPaths.Open(call.GetRequiredValue(paths), call.GetValue(Verbs.Data), options.Seed);
            if (output is not null)
                OutputFiles.CheckWritable(output);
            FeatureSet[] sets = [.. names.Select(name => Study.All.Single(study => study.Name == name).Features)];
            var table = options.WithProgress(shown => FeatureTable.Extract(data, sets, shown));
            Terminal.Warn(table.Rows.SelectMany(row => row.Problems).Concat(data.Notes));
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

        table.WriteCsv(file);
        Terminal.Say($"Wrote {file}: {table}, {Text.Number(table.Rows.Count(row => row.IsOk), "N0")} ok");
    }
}
