using System.CommandLine;

namespace Pcg.Cli;

/// <summary><c>pcg data fetch</c>: downloads a known data set, and checks it.</summary>
internal static class DataFetchCommand
{
    private const string Description =
        "Download a data set into the data root. A broken download goes on where it stopped.";

    private static readonly Argument<string> DatasetName = DataCommand.DatasetArgument(
        "The data set. Default: physionet2016."
    );

    private static readonly Option<string> Mirror = new("--mirror")
    {
        HelpName = "URL",
        Description = "The address of a copy of the publishers' folder.",
    };

    public static Command Create() => new Command("fetch", Description) { DatasetName, Mirror }.RunsLongJob(Run);

    private static int Run(ParseResult call, RunOptions options)
    {
        var dataset = call.GetValue(DatasetName) is { } name ? DataCommand.DatasetNamed(name) : KnownDataset.PhysioNet;
        var mirror = call.GetValue(Mirror) is { } address ? ParseMirror(address) : null;
        string root = DataCommand.RootOf(call);

        var check = options.WithProgress(shown => dataset.FetchAsync(root, mirror, shown).GetAwaiter().GetResult());

        bool isSound = DataCommand.Report(check);
        return isSound ? ExitCode.Done : ExitCode.Failed;
    }

    private static Uri ParseMirror(string address)
    {
        if (Uri.TryCreate(address, UriKind.Absolute, out var mirror) && mirror.Scheme is "http" or "https")
            return mirror;

        throw new WrongCallException("--mirror must be an http or https address");
    }
}
