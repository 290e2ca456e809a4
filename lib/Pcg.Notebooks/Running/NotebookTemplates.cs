namespace Pcg.Notebooks;

/// <summary>The repository's notebooks, which travel inside this library.</summary>
internal static class NotebookTemplates
{
    private const string Prefix = "notebooks/";

    /// <summary>Copies them into a folder. A file that is already there may hold someone's work, and is never overwritten.</summary>
    /// <returns>The files that were left as they were.</returns>
    public static string[] CopyTo(string folder, bool solutions)
    {
        var assembly = typeof(NotebookTemplates).Assembly;
        var present = assembly
            .GetManifestResourceNames()
            .Where(name => name.StartsWith(Prefix, StringComparison.Ordinal))
            .Select(name => (Name: name, Parts: name[Prefix.Length..].Split('/', '\\')))
            .Where(notebook => solutions || !notebook.Parts.Contains("solutions"))
            .Select(notebook => (notebook.Name, Path: Path.Combine([folder, .. notebook.Parts])))
            .ToLookup(notebook => Path.Exists(notebook.Path));
        using var files = new OutputFiles();
        foreach (var (name, path) in present[false])
        {
            string text = EmbeddedFile.ReadText(assembly, name);
            files.AddText(path, writer => writer.Write(text));
        }

        files.Commit();
        return [.. present[true].Select(notebook => notebook.Path)];
    }
}
