using System.Text.RegularExpressions;

namespace Pcg.Site;

/// <summary>
/// Links each name such as <c>Signal</c> or <c>Twins.Find</c> to its type's page, so the Markdown need not.
/// </summary>
internal static partial class TypeLinks
{
    public static void AddTo(string site)
    {
        string[] typePages = Directory.GetFiles(Path.Combine(site, "api"), "Pcg.*.html");
        var pagesOf = typePages.ToLookup(page => Path.GetFileNameWithoutExtension(page).Split('.')[^1]);
        foreach (string page in Directory.GetFiles(Path.Combine(site, "docs"), "*.html"))
            File.WriteAllText(page, NameInCode().Replace(File.ReadAllText(page), Linked));

        string Linked(Match code) =>
            pagesOf[code.Groups["type"].Value].ToArray() is [var only]
                ? $"""<a href="../api/{Path.GetFileName(only)}">{code.Value}</a>"""
                : code.Value;
    }

    // In the pages, a bare Murmur is CirCor's column, and not the simulator's type.
    [GeneratedRegex(@"<code>(?!Murmur<)(new )?(?<type>[A-Z]\w+)([.(][^<]*)?</code>(?!</a>)")]
    private static partial Regex NameInCode();
}
