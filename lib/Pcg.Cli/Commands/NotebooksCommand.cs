using System.CommandLine;
using Pcg.Notebooks;

namespace Pcg.Cli;

/// <summary><c>pcg notebooks</c>: the verbs on a <see cref="NotebookFolder"/>, and what they share.</summary>
internal static class NotebooksCommand
{
    public static readonly Argument<string> Folder = Syntax.PathArgument(
        "DIR",
        "A folder of notebooks, with its subfolders."
    );

    public static Command Create() =>
        new("notebooks", "Prepare or run .NET Interactive notebooks.")
        {
            NotebooksNewCommand.Create(),
            NotebooksRunCommand.Create(),
            NotebooksSetupCommand.Create(),
        };

    public static void Prepare(string folder)
    {
        var kept = NotebookFolder.Prepare(folder);
        Terminal.Warn(kept.Select(path => $"{path} is your own, and was left as it is"));
        Terminal.Say($"The notebooks in {folder} are ready to open.");
    }
}
