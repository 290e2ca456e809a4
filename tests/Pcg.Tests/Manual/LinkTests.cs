using System.Text.RegularExpressions;

namespace Pcg.Tests;

public partial class LinkTests
{
    public static TheoryData<string> Pages =>
        [.. Manual.Pages.Select(page => Path.GetRelativePath(Repository.PathOf(), page))];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_WithinTheClone_LeadToAFileAndAHeading(string page) => Assert.All(LinksOf(page), link =>
        {
            Assert.True(Path.Exists(link.File), $"There is no {link.File}.");
            Assert.True(
                link.Anchor is null || new MarkdownPage(link.File).SectionAt(link.Anchor) is not null,
                $"There is no #{link.Anchor}."
            );
        });

    /// <summary>
    /// A measured figure stands in one table. A page that quotes it makes the number a link to that table.
    /// </summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void QuotedFigures_StandInTheTableThatTheyLinkTo(string page) =>
        Assert.All(LinksOf(page).Where(link => char.IsAsciiDigit(link.Text.FirstOrDefault())), link =>
        {
            string[] lines = new MarkdownPage(link.File).SectionAt(link.Anchor).Split('\n');
            var rows = lines.Where(line => line.StartsWith('|'));
            Assert.Contains(rows, row => Regex.IsMatch(row, $@"(?<![\d.,]){Regex.Escape(link.Text)}(?![\d.,]?\d)"));
        });

    [Fact]
    public void Mentions_OfPagesInCodeAndNotebooks_NameThoseThatExist()
    {
        string[] folders = ["lib", "tests", "data-scripts", "notebooks"];
        var files = folders.SelectMany(folder =>
            Directory.GetFiles(Repository.PathOf(folder), "*", SearchOption.AllDirectories)
        );
        var texts = files.Where(file => Path.GetExtension(file) is ".cs" or ".ipynb" or ".sh").Select(File.ReadAllText);
        string[] mentions =
        [
            .. texts.SelectMany(text => PageName().Matches(text)).Select(found => found.Value).Distinct(),
        ];

        Assert.NotEmpty(mentions);
        Assert.All(mentions, page => Assert.True(File.Exists(Repository.PathOf(page)), $"There is no {page}."));
    }

    [Fact]
    public void Contents_OfTheSiteAndOfTheReadme_ListEveryPage()
    {
        string menu = File.ReadAllText(Repository.PathOf("docs", "toc.yml"));
        string[] inReadme = [.. LinksOf("README.md").Select(link => link.File)];
        Assert.All(Directory.GetFiles(Repository.PathOf("docs"), "*.md"), page =>
        {
            Assert.Contains($"href: {Path.GetFileName(page)}", menu);
            Assert.Contains(page, inReadme);
        });
    }

    private static IEnumerable<(string Text, string File, string Anchor)> LinksOf(string page)
    {
        string path = Repository.PathOf(page);
        foreach (var (text, url) in new MarkdownPage(path).Links.Where(link => !link.Url.Contains("://")))
        {
            var (file, anchor) = LinkTarget.Of(url, path);
            yield return (text, file, anchor);
        }
    }

    [GeneratedRegex(@"docs/[\w-]+\.md")]
    private static partial Regex PageName();
}
