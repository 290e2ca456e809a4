using System.Diagnostics;

namespace Pcg.Tests;

/// <summary>
/// Follows docs/tutorial.md in an unbuilt copy of the sources, with no data: it runs each command, saves each program,
/// and looks for each line of output that the page shows.
/// </summary>
[Trait("Category", "Slow")]
public class TutorialTests
{
    [Fact]
    public void Tutorial_InAFreshClone_GoesAsItSays()
    {
        Needs.Programs("bash");
        using var scratch = new Scratch();
        CopySources(scratch);

        string definitions = "";
        string printed = "";
        int claims = 0;
        foreach (var (language, file, code) in new MarkdownPage(Repository.PathOf("docs", "tutorial.md")).CodeBlocks)
        {
            switch (language)
            {
                case "sh" when code.StartsWith("pcg()", StringComparison.Ordinal):
                    definitions = code;
                    break;
                case "sh":
                    printed = Shell($"{definitions}\n{code}", scratch);
                    break;
                case "csharp":
                    scratch.Write($"clone/{file}", code);
                    break;
                case "text":
                    Snippet.RequireInOrder(code.Split('\n', StringSplitOptions.TrimEntries), printed);
                    claims++;
                    break;
            }
        }

        Assert.NotEqual(0, claims);
    }

    private static void CopySources(Scratch scratch)
    {
        string root = Repository.PathOf();
        string[] folders = ["lib", "data-scripts", "notebooks", ".config"];
        var files = folders.SelectMany(folder =>
            Directory.GetFiles(Path.Combine(root, folder), "*", SearchOption.AllDirectories)
        );
        foreach (string file in files.Concat(Directory.GetFiles(root)).Where(file => !file.Contains(".pcg")))
            scratch.Write(Path.Combine("clone", Path.GetRelativePath(root, file)), File.ReadAllBytes(file));
    }

    /// <returns>Standard output and standard error, as a terminal shows them.</returns>
    private static string Shell(string script, Scratch scratch)
    {
        var start = new ProcessStartInfo("bash", ["-e", "-c", $"exec >'{scratch["log"]}' 2>&1\n{script}"])
        {
            WorkingDirectory = scratch["clone"],
            Environment = { ["PCG_DATA"] = scratch["no data"] },
        };
        using var shell = Process.Start(start);
        shell.WaitForExit();

        string printed = File.ReadAllText(scratch["log"]);
        Assert.True(shell.ExitCode == 0, $"{script}\n{printed}");
        return printed;
    }
}
