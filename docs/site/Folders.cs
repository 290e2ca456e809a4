using Pcg.Tests;

namespace Pcg.Site;

internal static class Folders
{
    public static string Clone => Repository.PathOf();

    /// <summary>
    /// What docfx reads beside the Markdown: the libraries, their API, the gallery and the list of columns.
    /// </summary>
    public static string Stage => Path.Combine(Clone, "artifacts", "site");

    public static string Site => Path.Combine(Clone, "out", "site");

    public static string Emptied(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        return Directory.CreateDirectory(folder).FullName;
    }
}
