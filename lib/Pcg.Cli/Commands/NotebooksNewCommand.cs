using System.CommandLine;
using Pcg.Notebooks;

namespace Pcg.Cli;

/// <summary><c>pcg notebooks new</c>: fills a folder with the shipped notebooks, and sets them up.</summary>
internal static class NotebooksNewCommand
{
    private const string Description = "Make a working folder of the papers' notebooks and the course.";

    private static readonly Argument<string> Folder = Syntax.PathArgument(
        "DIR",
        "The folder to fill. No notebook in it is overwritten."
    );

    private static readonly Option<bool> Solutions = new("--solutions")
    {
        Description = "Add the solutions of the course.",
    };

    public static Command Create() =>
        new Command("new", Description) { Folder, Solutions, NotebooksCommand.NoInstall }.Runs(Run);

    private static int Run(ParseResult call, RunOptions options)
    {
        string folder = call.GetRequiredValue(Folder);
        var kept = NotebookFolder.Fill(folder, call.GetValue(Solutions));
        Terminal.Warn(kept.Select(path => $"{path} was already there, and was left as it is"));
        NotebooksCommand.Prepare(call, folder, options);
        return ExitCode.Done;
    }
}
