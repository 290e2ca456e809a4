using System.CommandLine;

namespace Pcg.Cli;

internal static class DataCommand
{
    public static Command Create() => new("data", "Get, check or simulate data sets.") { Fetch(), Verify(), Simulate() };

    private static Command Fetch()
    {
        var mirror = new Option<string>("--mirror") { HelpName = "URL", Description = $"The address of the folder with the archives. Default: {PhysioNetFetch.Publisher}" };
        return new Command("fetch", "Download a data set into the data root. A broken download goes on where it stopped.") { DatasetName(), mirror }.Long((call, options) =>
        {
            if (!Uri.TryCreate(call.GetValue(mirror) ?? PhysioNetFetch.Publisher.AbsoluteUri, UriKind.Absolute, out var server) || server.Scheme is not ("http" or "https"))
                return Verbs.WrongCall(call, "--mirror must be an http or https address.");
            return Report(options.WithProgress(shown => PhysioNetFetch.RunAsync(Root(call), server, shown).GetAwaiter().GetResult()));
        });
    }

    private static Command Verify() => new Command("verify", "Check that every file of a data set is present and unchanged.") { DatasetName() }.Long((call, options) =>
    {
        var check = options.WithProgress(shown => PhysioNetCheck.Of(PhysioNetLayout.Require(Root(call)), shown));
        Report(check);
        return check switch
        {
            { Problems.Count: > 0 } => throw new PcgException($"{Text.Count(check.Problems.Count, "file")} missing or damaged; `pcg data fetch` mends the copy"),
            { IsKnownCopy: false, Data.Notes.Count: 0 } => throw new PcgException("every file opens, but labels or beats differ from the known copy; `pcg data fetch` mends it"),
            _ => Verbs.Done,
        };
    });

    private static Command Simulate()
    {
        var folder = Verbs.PathOption("--out", "DIR", "The folder to write. Default: simulated, in the data root.");
        var count = new Option<int?>("--count") { HelpName = "N", Description = $"How many recordings. Default: {SimulatedCohort.DefaultCount}." }.AtLeast(1);
        return new Command("simulate", "Write a simulated cohort with its true beats and labels.") { folder, count }.Long((call, options) =>
        {
            string target = call.GetValue(folder) ?? Path.Combine(Root(call), SimulatedCohort.Name);
            var cohort = Datasets.Simulated(call.GetValue(count) ?? SimulatedCohort.DefaultCount, options.Seed);
            int written = options.WithProgress(shown => SimulatedFolder.Write(cohort, target, shown));
            Terminal.Say($"Wrote {Text.Count(written, "simulated recording")} to {target}");
            return Verbs.Done;
        });
    }

    private static Argument<string> DatasetName()
    {
        var name = new Argument<string>("DATASET") { DefaultValueFactory = _ => PhysioNetLayout.Name, Description = "The data set." };
        name.AcceptOnlyFromAmong(PhysioNetLayout.Name);
        return name;
    }

    private static string Root(ParseResult call) => call.GetValue(Verbs.Data) ?? Datasets.DefaultRoot;

    private static int Report(PhysioNetCheck check)
    {
        Terminal.Warn(check.Problems.Concat(check.Data.Notes));
        Terminal.Say($"{check.Data}, checksum {check.Checksum}: {(check.IsKnownCopy ? "the" : "not the")} known, whole copy");
        return Verbs.Done;
    }
}
