using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace Pcg;

/// <summary>SHA-256 sums as <c>sha256sum</c> lists them.</summary>
internal static partial class Checksums
{
    /// <summary>The sum of each file name in a list. Other lines are passed over.</summary>
    public static Dictionary<string, string> Parse(string list) =>
        Line()
            .Matches(list)
            .DistinctBy(match => match.Groups["name"].Value)
            .ToDictionary(
                match => match.Groups["name"].Value,
                match => match.Groups["sum"].Value,
                StringComparer.Ordinal
            );

    public static bool Matches(string path, string sum)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexString(SHA256.HashData(file)).Equals(sum, StringComparison.OrdinalIgnoreCase);
    }

    [GeneratedRegex(
        @"^(?<sum>[0-9a-fA-F]{64})[ \t]+\*?(\./)?(?<name>[^\r\n]*\S)",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Line();
}
