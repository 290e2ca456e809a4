namespace Pcg;

/// <summary>Turns the paths and names that a user gives into one data set.</summary>
internal sealed class DataPaths(string? root, AudioOptions audio, int seed)
{
    /// <summary>
    /// A shell's wildcard gives hundreds of files of one data set, which is read once for all of them.
    /// </summary>
    private readonly Dictionary<string, Dataset?> _knownByFolder = new(StringComparer.Ordinal);

    public Dataset Open(IReadOnlyList<string> paths)
    {
        Dataset[] parts = [.. Wildcards.Expand(paths).Distinct().Select(OpenOne)];
        if (parts is [var only])
            return only;

        var recordings = UniqueNames.Give(parts.SelectMany(part => part));
        var notes = parts.SelectMany(part => part.Notes).Distinct();
        return new Dataset("recordings", recordings) { Notes = [.. notes] };
    }

    private Dataset OpenOne(string path)
    {
        if (!Path.Exists(path))
            return OpenByName(path);

        string fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        return KnownAt(fullPath) ?? PartOfKnown(fullPath) ?? OpenUsersOwn(path, fullPath);
    }

    private Dataset OpenByName(string name)
    {
        if (name == SimulatedCohort.Name)
        {
            string folder = Path.Combine(root ?? Datasets.DefaultRoot, name);
            return KnownAt(folder) ?? Datasets.Simulated(seed: seed);
        }

        if (KnownDataset.All.FirstOrDefault(known => known.Name == name) is { } named)
            return named.Open(root);

        string names = string.Join(", ", KnownDataset.All.Select(known => known.Name));
        string reason = $"there is no such file or folder; the known data sets are {names} and {SimulatedCohort.Name}";
        throw new InputException(name, reason);
    }

    /// <summary>The known or simulated data set whose folder this is; null if there is none.</summary>
    private Dataset? KnownAt(string? folder)
    {
        if (folder is null)
            return null;
        if (_knownByFolder.TryGetValue(folder, out var remembered))
            return remembered;

        var kind = KnownDataset.All.FirstOrDefault(known => known.IsAt(folder));
        var data = kind is null ? SimulatedFolder.Read(folder) : kind.Read(folder);
        _knownByFolder[folder] = data;
        return data;
    }

    /// <summary>The recordings at a path one or two levels inside such a data set; null if there are none.</summary>
    private Dataset? PartOfKnown(string fullPath)
    {
        string? parent = Path.GetDirectoryName(fullPath);
        var whole = KnownAt(parent) ?? KnownAt(Path.GetDirectoryName(parent));
        var part = whole?.Where(IsAtPath);
        return part is { Count: > 0 } ? part : null;

        bool IsAtPath(Recording recording) =>
            recording.Path == fullPath || Path.GetDirectoryName(recording.Path) == fullPath;
    }

    private Dataset OpenUsersOwn(string path, string fullPath)
    {
        string name = Path.GetFileName(fullPath);
        if (File.Exists(fullPath))
            return new Dataset(name, [Recording.OfFile(fullPath, audio, label: null)]);

        var files = FolderScan.Files(fullPath, audio);
        if (files.Count == 0)
        {
            const string Advice = "for signals in MAT or text files, give their rate with --rate";
            throw new InputException(path, $"the folder holds no audio file; {Advice}");
        }

        var recordings = files.Select(file => Recording.OfFile(file, audio, FolderScan.LabelOf(file, fullPath)));
        return new Dataset(name, UniqueNames.Give(recordings));
    }
}
