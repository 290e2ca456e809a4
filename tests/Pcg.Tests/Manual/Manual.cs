using System.Text.RegularExpressions;

namespace Pcg.Tests;

/// <summary>
/// The Markdown pages, and the blocks in them that code writes. A block stands between the comments
/// <c>generated: NAME</c> and <c>end</c>.
/// </summary>
internal static partial class Manual
{
    private static readonly Lock Writing = new();

    /// <summary>Whether the tests write the blocks anew, as docs/write-tables.sh has them do.</summary>
    public static bool IsBeingWritten => Environment.GetEnvironmentVariable("PCG_WRITE_DOCS") == "1";

    public static string[] Pages =>
        [
            .. Directory.GetFiles(Repository.PathOf(), "*.md").Order(StringComparer.Ordinal),
            .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Order(StringComparer.Ordinal),
        ];

    public static string Read(string name)
    {
        lock (Writing)
            return Find(name).Text.Value.Trim();
    }

    public static void Write(string name, string text)
    {
        lock (Writing)
        {
            var (page, old) = Find(name);
            string markdown = File.ReadAllText(page);
            File.WriteAllText(
                page,
                $"{markdown[..old.Index]}\n{text.Trim()}\n\n{markdown[(old.Index + old.Length)..]}"
            );
        }
    }

    private static (string Page, Group Text) Find(string name)
    {
        foreach (string page in Pages)
        {
            if (Block().Matches(File.ReadAllText(page)).FirstOrDefault(block => NameOf(block) == name) is { } found)
                return (page, found.Groups["text"]);
        }

        throw new KeyNotFoundException($"No page of the manual has a block named {name}.");
    }

    private static string NameOf(Match block) => block.Groups["name"].Value;

    [GeneratedRegex(
        @"^<!-- generated: (?<name>\S+) -->\n(?<text>.*?)^<!-- end -->",
        RegexOptions.Singleline | RegexOptions.Multiline
    )]
    private static partial Regex Block();
}
