namespace Pcg.Tests;

/// <summary>The notebooks as the real kernel ran them for the gallery.</summary>
[Trait("Category", "Slow")]
public class NotebookPageTests
{
    [Theory]
    [InlineData("savvidou", 13, 3)]
    [InlineData("yadav", 5, 1)]
    [InlineData("careena", 5, 1)]
    [InlineData("her", 5, 1)]
    [InlineData("berraih", 6, 2)]
    [InlineData("compare-feature-sets", 9, 0)]
    [InlineData("segmentation", 9, 2)]
    [InlineData("explore-features", 14, 1)]
    [InlineData("murmurs", 6, 2)]
    [InlineData("your-recordings", 6, 1)]
    public async Task Notebook_ThroughTheRealKernel_DrawsAndPlays(string name, int figures, int players)
    {
        await using var open = await OpenPage.OfAsync(Needs.Site($"gallery/{name}.html"));
        Assert.Equal(figures, await open.DrawnFiguresAsync());
        Assert.Contains("imulated", await open.Page.InnerTextAsync("main"));
        Assert.InRange(await open.Page.Locator(".notice strong:text-is('Simulated data.')").CountAsync(), 0, 1);
        await open.Page.WaitForFunctionAsync(
            "() => [...document.querySelectorAll('audio')].every(player => player.duration > 1)"
        );
        Assert.Equal(players, await open.Page.Locator("audio").CountAsync());
    }
}
