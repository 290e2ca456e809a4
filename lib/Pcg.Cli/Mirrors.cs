using System.CommandLine;

namespace Pcg.Cli;

/// <summary>What the verbs that download share.</summary>
internal static class Mirrors
{
    public static Option<string> Option(string description) =>
        new("--mirror") { HelpName = "URL", Description = description };

    /// <summary>Null without an address.</summary>
    public static Uri? Parse(string? address)
    {
        if (address is null)
            return null;
        if (Uri.TryCreate(address, UriKind.Absolute, out var mirror) && mirror.Scheme is "http" or "https")
            return mirror;

        throw new WrongCallException("--mirror must be an http or https address");
    }

    public static DatasetCheck Fetch(KnownDataset dataset, string root, Uri? mirror, RunOptions options) =>
        options.WithProgress(shown => dataset.FetchAsync(root, mirror, shown).GetAwaiter().GetResult());
}
