namespace Pcg;

/// <summary>Turns the paths and names that a user gives into one data set.</summary>
internal static class DataPaths
{
    public static Dataset Open(IReadOnlyList<string> paths, string? root, AudioOptions audio, int seed)
    {
        // A shell's wildcard gives hundreds of files of one data set, which is read once for all of them.
        var known = new Dictionary<string, Dataset?>(StringComparer.Ordinal);
        Dataset[] parts = [.. paths.Distinct().Select(path => OpenOne(path, root, audio, seed, known))];
        return parts is [var only]
            ? only
            : new Dataset("recordings", WithUniqueNames(parts.SelectMany(part => part)))
            {
                Notes = [.. parts.SelectMany(part => part.Notes).Distinct()],
            };
    }

    private static Dataset OpenOne(
        string path,
        string? root,
        AudioOptions audio,
        int seed,
        Dictionary<string, Dataset?> known
    )
    {
        if (!Path.Exists(path))
        {
            return path switch
            {
                SimulatedCohort.Name => KnownAt(Path.Combine(root ?? Datasets.DefaultRoot, path), known)
                    ?? Datasets.Simulated(seed: seed),
                _ => KnownDataset.All.FirstOrDefault(data => data.Name == path)?.Open(root)
                    ?? throw new InputException(
                        path,
                        $"there is no such file or folder; the known data sets are {string.Join(", ", KnownDataset.All.Select(data => data.Name))} and {SimulatedCohort.Name}"
                    ),
            };
        }

        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (KnownAt(full, known) is { } whole)
            return whole;
        string? parent = Path.GetDirectoryName(full);
        var around = KnownAt(parent, known) ?? KnownAt(Path.GetDirectoryName(parent), known);
        if (
            around?.Where(recording => recording.Path == full || Path.GetDirectoryName(recording.Path) == full) is
            { Count: > 0 } part
        )
        {
            return part;
        }

        string[] files = File.Exists(full) ? [full] : [.. FolderScan.Files(full, audio)];
        return files.Length > 0
            ? new Dataset(
                Path.GetFileName(full),
                WithUniqueNames(
                    files.Select(file =>
                        Recording.OfFile(file, audio, file == full ? null : FolderScan.LabelOf(file, full))
                    )
                )
            )
            : throw new InputException(
                path,
                "the folder holds no audio file; for signals in MAT or text files, give their rate with --rate"
            );
    }

    private static Dataset? KnownAt(string? folder, Dictionary<string, Dataset?> known)
    {
        if (folder is null)
            return null;
        if (!known.TryGetValue(folder, out var data))
        {
            known[folder] = data = KnownDataset.All.FirstOrDefault(kind => kind.IsAt(folder))?.Read(folder)
                ?? SimulatedFolder.Read(folder);
        }

        return data;
    }

    /// <summary>A file given twice counts once. Namesakes are named by their paths from the folder that all the files share.</summary>
    private static Recording[] WithUniqueNames(IEnumerable<Recording> recordings)
    {
        Recording[] all = [.. recordings.DistinctBy(recording => recording.Path ?? recording.Name)];
        string[] paths = [.. all.Select(recording => recording.Path).OfType<string>()];
        string? shared = Path.GetDirectoryName(paths.FirstOrDefault());
        while (
            shared is not null
            && paths.Any(path => Path.GetRelativePath(shared, path).Split(Path.DirectorySeparatorChar)[0] == "..")
        )
        {
            shared = Path.GetDirectoryName(shared);
        }

        string Relative(string path) =>
            (shared is null ? path : Path.GetRelativePath(shared, path)).Replace(Path.DirectorySeparatorChar, '/');

        return Renamed(Renamed(all, path => Path.ChangeExtension(Relative(path), null)), Relative);
    }

    private static Recording[] Renamed(Recording[] recordings, Func<string, string> nameOfPath)
    {
        var namesakes = recordings
            .CountBy(recording => recording.Name)
            .Where(name => name.Value > 1)
            .Select(name => name.Key)
            .ToHashSet();
        return
        [
            .. recordings.Select(recording =>
                namesakes.Contains(recording.Name) && recording.Path is { } path
                    ? recording.Named(nameOfPath(path))
                    : recording
            ),
        ];
    }
}
