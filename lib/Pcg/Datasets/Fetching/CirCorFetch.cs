namespace Pcg;

/// <summary>
/// Downloads CirCor file by file, as its server's SHA256SUMS.txt lists them. A second run fetches only what is missing
/// or damaged.
/// </summary>
internal static class CirCorFetch
{
    public static Uri Publisher { get; } = new("https://physionet.org/files/circor-heart-sound/1.0.3/");

    public static async Task<DatasetCheck> RunAsync(string root, Uri server, RunOptions options)
    {
        using var downloader = new Downloader(options with { Progress = null });
        string folder = Path.Combine(root, CirCorReader.Name);
        string list = await downloader.TextAsync(new Uri(server, Checksums.ListName))
            ?? throw new PcgException($"{server} has no {Checksums.ListName}, so nothing could be checked");

        var sums = Checksums.Parse(list);
        const string Table = CirCorReader.PatientsTable;
        if (!sums.ContainsKey(Table))
            throw new PcgException($"{server}{Checksums.ListName} does not list {Table}, so this is not CirCor");

        // The table comes last: it makes the folder a data set.
        var others = sums.Keys.Where(name => name != Table && IsPlain(name));
        string[] names = [.. others, Table];

        Directory.CreateDirectory(Path.Combine(folder, CirCorReader.RecordingsFolder));
        foreach (var (index, name) in names.Index())
        {
            await downloader.FileAsync(new Uri(server, name), Path.Combine(folder, name), sums[name]);
            options.Progress?.Report(new JobProgress("Fetching CirCor", Done: index + 1, names.Length));
        }

        OutputFiles.WriteText(Path.Combine(folder, Checksums.ListName), list);
        return DatasetCheck.Of(KnownDataset.CirCor, folder, options);
    }

    /// <summary>Only plain names are taken, so that no line can lead outside the folder.</summary>
    private static bool IsPlain(string listedName)
    {
        bool isInKnownFolder = listedName.Split('/') is [_] or [CirCorReader.RecordingsFolder, _];
        string fileName = Path.GetFileName(listedName);
        bool isVisibleFile = fileName != "" && !fileName.StartsWith('.');
        bool hasPlainLetters = fileName.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '.');
        return isInKnownFolder && isVisibleFile && hasPlainLetters;
    }
}
