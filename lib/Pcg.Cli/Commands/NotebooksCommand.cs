using System.CommandLine;
using Pcg.Notebooks;

namespace Pcg.Cli;

internal static class NotebooksCommand
{
    public static Command Create() =>
        new("notebooks", "Prepare or run .NET Interactive notebooks.") { New(), Run(), Setup() };

    private static Command New()
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The folder to fill. No notebook in it is overwritten.",
        }.Paths();
        var solutions = new Option<bool>("--solutions") { Description = "Add the solutions of the course." };
        return new Command("new", "Make a working folder of the papers' notebooks and the course.")
        {
            folder,
            solutions,
        }.Does(
            (call, _) =>
            {
                Terminal.Warn(
                    NotebookFolder
                        .Fill(call.GetRequiredValue(folder), call.GetValue(solutions))
                        .Select(path => $"{path} was already there, and was left as it is")
                );
                return Prepare(call.GetRequiredValue(folder));
            }
        );
    }

    private static Command Run()
    {
        var folder = Folder();
        var pages = Verbs.PathOption("--out", "DIR", "The folder for the pages.", required: true);
        return new Command("run", "Run every notebook through the real kernel, and write a page for each.")
        {
            folder,
            pages,
            Verbs.Data,
            Verbs.Threads,
        }.Does(
            (call, options) =>
            {
                var results = options.WithProgress(shown =>
                    NotebookFolder.Run(
                        call.GetRequiredValue(folder),
                        call.GetRequiredValue(pages),
                        call.GetValue(Verbs.Data),
                        shown
                    )
                );
                foreach (var (page, failure) in results)
                {
                    if (failure is null)
                        Terminal.Say($"Wrote {page}");
                    else
                        Terminal.Error(failure);
                }

                return results.All(result => result.Failure is null) ? Verbs.Done : Verbs.Failed;
            }
        );
    }

    private static Command Setup()
    {
        var folder = Folder();
        return new Command(
            "setup",
            "Write the setup.dib that loads this build beside every notebook, and a Jupyter kernel."
        )
        {
            folder,
        }.Does((call, _) => Prepare(call.GetRequiredValue(folder)));
    }

    private static int Prepare(string folder)
    {
        Terminal.Warn(NotebookFolder.Prepare(folder).Select(path => $"{path} is your own, and was left as it is"));
        Terminal.Say($"The notebooks in {folder} are ready to open.");
        return Verbs.Done;
    }

    private static Argument<string> Folder() =>
        new Argument<string>("DIR") { Description = "A folder of notebooks, with its subfolders." }.Paths();
}
