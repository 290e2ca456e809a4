using System.Text.RegularExpressions;

namespace Pcg;

/// <summary>The words in the name of a column, a channel or a variable.</summary>
internal static partial class Words
{
    /// <summary>In lower case: "rawPCG_2 (mV)" gives raw, pcg, 2, m and v.</summary>
    public static string[] Of(string name) => [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    /// <summary>The words without anything between them.</summary>
    public static string Joined(string name) => string.Concat(Of(name));

    /// <summary>A set of words from a text that has spaces between them.</summary>
    public static HashSet<string> Set(string words) =>
        [.. words.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)];

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|[\p{Lo}\p{M}]+|\d+")]
    private static partial Regex Word();
}
