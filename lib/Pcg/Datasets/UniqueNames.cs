namespace Pcg;

/// <summary>Tells apart recordings from several folders that have one name.</summary>
internal static class UniqueNames
{
    /// <summary>
    /// A file given twice counts once. Namesakes are named by their paths from the folder that all the files share.
    /// </summary>
    public static Recording[] Give(IEnumerable<Recording> recordings)
    {
        Recording[] distinct = [.. recordings.DistinctBy(recording => recording.Path ?? recording.Name)];
        string[] paths = [.. distinct.Select(recording => recording.Path).OfType<string>()];
        string? shared = SharedFolder(paths);

        // Those that still clash without their extensions keep them.
        Recording[] byStem = RenameNamesakes(distinct, path => Path.ChangeExtension(FromShared(path), null));
        return RenameNamesakes(byStem, FromShared);

        string FromShared(string path)
        {
            string relative = shared is null ? path : Path.GetRelativePath(shared, path);
            return relative.Replace(Path.DirectorySeparatorChar, '/');
        }
    }

    /// <summary>The deepest folder that holds all the files; null if there is none.</summary>
    public static string? SharedFolder(string[] files)
    {
        string? folder = Path.GetDirectoryName(files.FirstOrDefault());
        while (folder is not null && files.Any(file => LiesOutside(folder, file)))
            folder = Path.GetDirectoryName(folder);
        return folder;
    }

    private static bool LiesOutside(string folder, string file) =>
        Path.GetRelativePath(folder, file).Split(Path.DirectorySeparatorChar) is ["..", ..];

    private static Recording[] RenameNamesakes(Recording[] recordings, Func<string, string> nameOfPath)
    {
        var countOfName = recordings.CountBy(recording => recording.Name).ToDictionary();
        return Array.ConvertAll(recordings, Renamed);

        Recording Renamed(Recording recording)
        {
            bool hasNamesake = countOfName[recording.Name] > 1;
            return hasNamesake && recording.Path is { } path ? recording.Named(nameOfPath(path)) : recording;
        }
    }
}
