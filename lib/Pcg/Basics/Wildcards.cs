using System.IO.Enumeration;

namespace Pcg;

/// <summary>Expands <c>*</c> and <c>?</c> in paths, which Windows' shells and notebooks leave to the program.</summary>
internal static class Wildcards
{
    private static readonly char[] Signs = ['*', '?'];
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>Each pattern's matches in order. A path that exists, or has no wildcard, stays as it is.</summary>
    /// <exception cref="InputException">A pattern matches nothing.</exception>
    public static IEnumerable<string> Expand(IEnumerable<string> paths) => paths.SelectMany(ExpandOne);

    private static string[] ExpandOne(string path)
    {
        if (Path.Exists(path) || path.IndexOfAny(Signs) < 0)
            return [path];

        string root = Path.GetPathRoot(path) ?? "";
        IEnumerable<string> found = [root];
        foreach (string part in path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries))
            found = found.SelectMany(folder => Matches(folder, part));

        string[] matches = [.. found.Where(Path.Exists).Order(StringComparer.Ordinal)];
        return matches.Length > 0 ? matches : throw new InputException(path, "no file or folder matches this pattern");
    }

    /// <summary>As in a Unix shell, only a pattern that starts with a dot takes hidden names.</summary>
    private static IEnumerable<string> Matches(string folder, string pattern)
    {
        if (pattern.IndexOfAny(Signs) < 0)
            return [Path.Combine(folder, pattern)];

        var parent = new DirectoryInfo(folder == "" ? "." : folder);
        if (!parent.Exists)
            return [];

        return from entry in parent.EnumerateFileSystemInfos("*", new EnumerationOptions { AttributesToSkip = 0 })
            where pattern.StartsWith('.') || !entry.Name.StartsWith('.')
            where FileSystemName.MatchesSimpleExpression(pattern, entry.Name, ignoreCase: !OperatingSystem.IsLinux())
            select Path.Combine(folder, entry.Name);
    }
}
