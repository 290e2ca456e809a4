namespace Pcg.Tests;

/// <summary>Where a relative link leads. The anchor is null if it names none.</summary>
internal sealed record LinkTarget(string File, string Anchor)
{
    public static LinkTarget Of(string url, string page)
    {
        string[] parts = url.Split('#');
        string file = parts[0] == "" ? page : Path.GetFullPath(parts[0], Path.GetDirectoryName(page));
        return new LinkTarget(file, parts.ElementAtOrDefault(1));
    }
}
