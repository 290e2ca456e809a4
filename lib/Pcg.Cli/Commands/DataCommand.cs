using System.CommandLine;

namespace Pcg.Cli;

internal static class DataCommand
{
    public static Command Create() =>
        new("data", "Get, check or simulate data sets.") { Fetch(), Verify(), Simulate() };

    private static Command Fetch()
    {
        var name = DatasetName("The data set. Default: physionet2016.");
        var mirror = new Option<string>("--mirror")
        {
            HelpName = "URL",
            Description = "The address of a copy of the publishers' folder.",
        };
        return new Command(
            "fetch",
            "Download a data set into the data root. A broken download goes on where it stopped."
        )
        {
            name,
            mirror,
        }.Long(
            (call, options) =>
            {
                var kind = KnownDataset.All.FirstOrDefault(kind => kind.Name == call.GetValue(name))
                    ?? KnownDataset.PhysioNet;
                var server = call.GetValue(mirror) is { } address ? MirrorAt(address) : null;
                return Report(
                    options.WithProgress(shown => kind.FetchAsync(Root(call), server, shown).GetAwaiter().GetResult())
                );
            }
        );
    }

    private static Command Verify()
    {
        var name = DatasetName("The data set. Default: all that are present.");
        return new Command("verify", "Check that every file of a data set is present and unchanged.") { name }.Long(
            (call, options) =>
                KnownDataset
                    .All.Where(kind =>
                        call.GetValue(name) is { } chosen ? kind.Name == chosen : kind.FolderIn(Root(call)) is not null
                    )
                    .DefaultIfEmpty(KnownDataset.PhysioNet)
                    .Max(kind => Report(options.WithProgress(shown => kind.Verify(Root(call), shown))))
        );
    }

    private static Command Simulate()
    {
        var folder = Verbs.PathOption("--out", "DIR", "The folder to write. Default: simulated, in the data root.");
        var count = new Option<int?>("--count")
        {
            HelpName = "N",
            Description = $"How many recordings. Default: {Datasets.SimulatedCount}.",
        }.AtLeast(1);
        return new Command("simulate", "Write a simulated cohort with its true beats and labels.")
        {
            folder,
            count,
        }.Long(
            (call, options) =>
            {
                string target = call.GetValue(folder) ?? Path.Combine(Root(call), KnownSources.Simulated);
                int hearts = call.GetValue(count) ?? Datasets.SimulatedCount;
                options.WithProgress(shown => Datasets.WriteSimulated(target, hearts, shown));
                Terminal.Say($"Wrote {Text.Count(hearts, "simulated recording")} to {target}");
                return Verbs.Done;
            }
        );
    }

    private static Argument<string> DatasetName(string description)
    {
        var name = new Argument<string>("DATASET") { Arity = ArgumentArity.ZeroOrOne, Description = description };
        name.AcceptOnlyFromAmong([.. KnownDataset.All.Select(kind => kind.Name)]);
        return name;
    }

    private static Uri MirrorAt(string address) =>
        Uri.TryCreate(address, UriKind.Absolute, out var server) && server.Scheme is "http" or "https"
            ? server
            : throw new WrongCallException("--mirror must be an http or https address");

    private static string Root(ParseResult call) => call.GetValue(Verbs.Data) ?? Datasets.DefaultRoot;

    private static int Report(DatasetCheck check)
    {
        Terminal.Warn(check.Problems.Concat(check.Data.Notes));
        Terminal.Say(
            $"{check.Data}, checksum {check.Checksum}{check.IsKnownCopy switch { true => ": the known, whole copy", false => ": not the known, whole copy", _ => "" }}"
        );
        string? fault = check switch
        {
            { Problems.Count: > 0 } => $"{Text.Count(check.Problems.Count, "file")} missing or damaged",
            { IsKnownCopy: false, Data.Notes.Count: 0 } =>
                "every file opens, but labels or beats differ from the known copy",
            _ => null,
        };
        if (fault is not null)
        {
            Terminal.Error(
                $"{check.Data.Name}: {fault}. {KnownDataset.All.Single(kind => kind.Name == check.Data.Name).HowToGet}"
            );
        }

        return fault is null ? Verbs.Done : Verbs.Failed;
    }
}
