using System.Security.Cryptography;
using System.Text.RegularExpressions;

namespace Pcg;

/// <summary>SHA-256 sums as <c>sha256sum</c> lists them.</summary>
internal static partial class Checksums
{
    /// <summary>What PhysioNet calls the list in each data set's folder.</summary>
    public const string ListName = "SHA256SUMS.txt";

    /// <summary>The sum of each file name in a list. Other lines are passed over.</summary>
    public static Dictionary<string, string> Parse(string list)
    {
        var sums = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (Match line in Line().Matches(list))
            sums.TryAdd(line.Groups["name"].Value, line.Groups["sum"].Value);
        return sums;
    }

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
