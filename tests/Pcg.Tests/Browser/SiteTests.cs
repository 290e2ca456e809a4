using System.Net;
using System.Text.RegularExpressions;

namespace Pcg.Tests;

/// <summary>The built manual, opened from its folder with no server and no network.</summary>
[Trait("Category", "Slow")]
public partial class SiteTests
{
    [Fact]
    public void Links_OfEveryPage_LeadToAFileAndAnElement()
    {
        string[] pages = Directory.GetFiles(Needs.Site(""), "*.html", SearchOption.AllDirectories);
        var htmlOf = pages.ToDictionary(Path.GetFullPath, File.ReadAllText);
        var targets = htmlOf.SelectMany(page => TargetsOf(page.Key, page.Value)).ToHashSet();

        Assert.Contains(targets, target => target.Anchor == "the-2022-challenge");
        Assert.All(targets, target =>
        {
            Assert.True(File.Exists(target.File));
            Assert.True(target.Anchor is null or "" || htmlOf[target.File].Contains($"id=\"{target.Anchor}\""));
        });
    }

    [Theory]
    [InlineData("Wilcoxon", "Class Wilcoxon")]
    [InlineData("Twins.Find", "Class Twins")]
    [InlineData("savvidou_s2_imf3_kurtosis", "Every column")]
    [InlineData("glossary", "Glossary")]
    public async Task Search_FromAnyPage_LeadsToTheRightOne(string query, string title)
    {
        await using var open = await OpenPage.OfAsync(Needs.Site("docs/tutorial.html"));
        await open.Page.FillAsync("#query", query);
        await open.Page.Locator("#found a").First.ClickAsync();

        Assert.Equal(title, (await open.Page.InnerTextAsync("article h1")).Trim());
        Assert.Empty(open.Faults);
    }

    [Fact]
    public async Task Type_ItsPage_HasItsExampleInColourAndItsPlaceInTheMenu()
    {
        await using var open = await OpenPage.OfAsync(Needs.Site("api/Pcg.Mfcc.html"));
        Assert.Contains("// Prints:", await open.Page.InnerTextAsync("article .hljs-comment >> nth=-1"));
        Assert.True(await open.Page.IsVisibleAsync("nav [aria-current]:text-is('Mfcc')"));
        Assert.Empty(open.Faults);
    }

    [Fact]
    public async Task Gallery_ItsIndex_DrawsAFigureOfEachNotebook()
    {
        var lessons = Directory.GetFiles(Repository.PathOf("notebooks", "course"), "*.ipynb");
        var others = Directory.GetFiles(Repository.PathOf("notebooks"), "*.ipynb");
        await using var open = await OpenPage.OfAsync(Needs.Site("gallery/index.html"));

        // The marks are measured at full size.
        await open.Page.AddStyleTagAsync(new() { Content = ".pcg-figure { transform: none !important; }" });
        Assert.Equal(lessons.Length + others.Length, await open.DrawnFiguresAsync());
    }

    private static IEnumerable<LinkTarget> TargetsOf(string page, string html)
    {
        var urls = LocalLink().Matches(html).Select(link => WebUtility.HtmlDecode(link.Groups["url"].Value));
        return urls.Select(url => LinkTarget.Of(Uri.UnescapeDataString(url), page));
    }

    [GeneratedRegex("""<(a|img|link|script) [^>]*?(href|src)="(?!\w+:)(?<url>[^"]+)["]""")]
    private static partial Regex LocalLink();
}
