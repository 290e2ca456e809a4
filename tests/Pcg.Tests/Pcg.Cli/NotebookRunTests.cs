using System.Text.Json;
using System.Text.Json.Nodes;

namespace Pcg.Tests;

[Collection("Kernel")]
public class NotebookRunTests
{
    [Fact]
    [Trait("Category", "Slow")]
    public void Run_OneNotebookFails_NamesItsCellAndRunsTheOthers()
    {
        using var scratch = new Scratch();
        scratch.Write("in/bad.ipynb", NotebookOf("#!import setup.dib", "new Signal(new double[0], 1)"));
        scratch.Write("in/broken.ipynb", "{");
        scratch.Write(
            "in/sub folder/good.ipynb",
            NotebookOf(
                "#!import setup.dib",
                "new Recording(\"<b>\", Signal.From(t => t, 1, 10))",
                "BoostingEngine.LightGbm.IsAvailable ? new BoostedTrees(engine: BoostingEngine.LightGbm).Fit(LabelledData.From(Savvidou.Features.Extract(Datasets.Simulated(9)))).Columns.Count : 72"
            )
        );
        scratch.Write("out/bad.html", "earlier");

        var run = Command.Run("notebooks", "run", scratch["in"], "--out", scratch["out"]);
        Assert.Equal(1, run.ExitCode);
        Assert.Matches("bad.ipynb: cell 2 failed: .*at least one sample", run.Errors);
        Assert.Contains("broken.ipynb: this is not a notebook", run.Errors);
        Assert.Equal("earlier", File.ReadAllText(scratch["out/bad.html"]));
        Assert.Contains("<div class=\"pcg\">&lt;b&gt;</div>", File.ReadAllText(scratch["out/sub folder/good.html"]));
    }

    [Fact]
    public void Setup_UsersOwnScript_IsKeptAndTheKernelIsLocalOnly()
    {
        using var scratch = new Scratch();
        scratch.Write("x.ipynb", NotebookOf("1"));
        scratch.Write("setup.dib", "mine");
        Assert.Contains(
            "your own",
            Command.Run("notebooks", "setup", scratch.Folder, "--no-install").Succeeded().Errors
        );
        Assert.Equal("mine", File.ReadAllText(scratch["setup.dib"]));
        Assert.Contains("--http-local-only", File.ReadAllText(scratch[".pcg/kernels/.net-csharp/kernel.json"]));
    }

    [Fact]
    public void Setup_AnyFolder_LoadsItsOwnCopyAndNotTheBuild()
    {
        using var scratch = new Scratch();
        scratch.Write("sub/x.ipynb", NotebookOf("1"));
        Command.Run("notebooks", "setup", scratch.Folder, "--no-install").Succeeded();
        string[] loads =
        [
            .. File.ReadLines(scratch["sub/setup.dib"]).Where(line => line.StartsWith("#r", StringComparison.Ordinal)),
        ];
        Assert.NotEmpty(loads);
        Assert.All(loads, line => Assert.StartsWith("#r \"../.pcg/lib/", line));
        Assert.All(loads, line => Assert.True(File.Exists(scratch[$"sub/{line.Split('"')[1]}"])));
    }

    /// <summary>VS Code sorts them when it saves.</summary>
    [Fact]
    public void Notebooks_InTheRepository_HaveTheirKeysInOrder() =>
        Assert.All(Pcg.Notebooks.NotebookSetup.NotebooksIn(Repository.PathOf("notebooks")), path =>
            Assert.All(JsonNode.Parse(File.ReadAllText(path))["cells"].AsArray(), cell =>
            {
                var keys = cell.AsObject().Select(property => property.Key);
                Assert.Equal(keys.Order(StringComparer.Ordinal), keys);
            })
        );

    [Fact]
    public void Notebooks_InTheRepository_HoldNoOutputs() =>
        Assert.All(Pcg.Notebooks.NotebookSetup.NotebooksIn(Repository.PathOf("notebooks")), path =>
            Assert.DoesNotContain(JsonNode.Parse(File.ReadAllText(path))["cells"].AsArray(), cell =>
                cell["outputs"]?.AsArray().Count > 0
            )
        );

    private static string NotebookOf(params string[] cells) =>
        JsonSerializer.Serialize(
            new
            {
                cells = cells.Select(code => new
                {
                    cell_type = "code",
                    metadata = new { },
                    source = new[] { code },
                    outputs = Array.Empty<int>(),
                }),
                metadata = new { kernelspec = new { name = ".net-csharp", language = "C#" } },
                nbformat = 4,
                nbformat_minor = 4,
            }
        );
}
