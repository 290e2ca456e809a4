namespace Pcg;

/// <summary>Finds a recording by its name, else by the end of its path, else by either in any case.</summary>
internal sealed class RecordingFinder
{
    private readonly Dataset _data;
    private readonly ILookup<string, Recording> _byName;
    private readonly ILookup<string, Recording> _byFile;

    public RecordingFinder(Dataset data)
    {
        _data = data;
        _byName = data.ToLookup(recording => RecordNames.Key(recording.Name));
        _byFile = data.ToLookup(
            recording => FileKey(recording.Path ?? recording.Name),
            StringComparer.OrdinalIgnoreCase
        );
    }

    /// <summary>The recordings that a name in a table could mean.</summary>
    public Recording[] Find(string written)
    {
        string key = RecordNames.Key(written);
        if (_data.Find(written) is { } named)
            return [named];
        if (_byName.Contains(key))
            return [.. _byName[key]];

        Recording[] sameFileName = [.. _byFile[FileKey(written)]];
        if (sameFileName.Length <= 1)
            return sameFileName;

        Recording[] samePathEnd = Array.FindAll(sameFileName, recording => PathEndsWith(recording, key));
        return samePathEnd.Length > 0 ? samePathEnd : sameFileName;
    }

    private static bool PathEndsWith(Recording recording, string key) =>
        RecordNames.Key(recording.Path ?? "").EndsWith($"/{key}", StringComparison.OrdinalIgnoreCase);

    /// <summary>A spreadsheet drops the zeros that lead a name of digits.</summary>
    private static string FileKey(string path)
    {
        string fileName = RecordNames.Key(path).Split('/')[^1];
        return fileName.All(char.IsAsciiDigit) ? fileName.TrimStart('0') : fileName;
    }
}
