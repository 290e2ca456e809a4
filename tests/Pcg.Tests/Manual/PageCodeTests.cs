using System.Text.Json.Nodes;

namespace Pcg.Tests;

/// <summary>Runs the C# in the manual's pages. tests/check-packages.sh runs that of docs/packages.md.</summary>
[Collection("Alone")]
[Trait("Category", "Slow")]
public class PageCodeTests
{
    private static readonly string[] RunElsewhere = ["tutorial.md", "replicating.md", "packages.md"];

    public static TheoryData<string, int> Snippets =>
        [
            .. from page in Manual.Pages.Where(page => !RunElsewhere.Contains(Path.GetFileName(page)))
            from number in Enumerable.Range(1, CodeOf(page).Length)
            select (Path.GetRelativePath(Repository.PathOf(), page), number),
        ];

    [Theory]
    [MemberData(nameof(Snippets))]
    public void Snippet_AsAProgram_PrintsWhatItSays(string page, int number) =>
        new Snippet(CodeOf(Repository.PathOf(page))[number - 1]).RunAndCheck();

    [Fact]
    public async Task Replicating_AsCellsOfTheRealKernel_WritesItsReport()
    {
        var notebook = JsonNode.Parse(File.ReadAllText(Repository.PathOf("notebooks", "yadav.ipynb")));
        notebook["cells"] = new JsonArray([.. CodeOf(Repository.PathOf("docs", "replicating.md")).Select(CellOf)]);
        using var scratch = new Scratch();
        scratch.Write("in/mine.ipynb", notebook.ToJsonString());
        Command
            .Run("notebooks", "run", scratch["in"], "--out", scratch["out"], "--data", scratch["no data"])
            .Succeeded();

        Assert.Equal(
            3,
            File.ReadLines(scratch["in/out/mine/results.csv"])
                .Count(line => line.StartsWith("mine,", StringComparison.Ordinal))
        );
        await using var page = await OpenPage.OfAsync(scratch["out/mine.html"]);
        Assert.Equal(2, await page.DrawnFiguresAsync());
        await using var report = await OpenPage.OfAsync(scratch["in/out/mine/report.html"]);
        Assert.Equal(1, await report.DrawnFiguresAsync());
    }

    private static string[] CodeOf(string page) =>
        [.. new MarkdownPage(page).CodeBlocks.Where(block => block.Language == "csharp").Select(block => block.Code)];

    private static JsonNode CellOf(string code) =>
        new JsonObject
        {
            ["cell_type"] = "code",
            ["metadata"] = new JsonObject(),
            ["outputs"] = new JsonArray(),
            ["source"] = code,
        };
}
