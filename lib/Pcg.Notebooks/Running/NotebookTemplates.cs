namespace Pcg.Notebooks;

/// <summary>The repository's notebooks, which travel inside this library.</summary>
internal static class NotebookTemplates
{
    private const string Prefix = "notebooks/";

    /// <summary>
    /// Copies them into a folder. A file that is already there may hold someone's work, and is never overwritten.
    /// </summary>
    /// <returns>The files that were left as they were.</returns>
    public static string[] CopyTo(string folder, bool solutions)
    {
        var assembly = typeof(NotebookTemplates).Assembly;
        string[] resources = assembly.GetManifestResourceNames();
        var leftAlone = new List<string>();
        using var files = new OutputFiles();
        foreach (string name in resources.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)))
        {
            string[] parts = name[Prefix.Length..].Split('/', '\\');
            if (!solutions && parts.Contains("solutions"))
                continue;

            string path = Path.Combine([folder, .. parts]);
            if (Path.Exists(path))
                leftAlone.Add(path);
            else
                files.AddText(path, writer => writer.Write(EmbeddedFile.ReadText(assembly, name)));
        }

        files.Commit();
        return [.. leftAlone];
    }
}
