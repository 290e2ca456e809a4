namespace Pcg;

/// <summary>Downloads CirCor file by file, as its server's SHA256SUMS.txt lists them. A second run fetches only what is missing or damaged.</summary>
internal static class CirCorFetch
{
    private const string List = "SHA256SUMS.txt",
        Patients = "training_data.csv";

    public static Uri Publisher { get; } = new("https://physionet.org/files/circor-heart-sound/1.0.3/");

    public static async Task<DatasetCheck> RunAsync(string root, Uri server, RunOptions options)
    {
        using var downloader = new Downloader(options with { Progress = null });
        string folder = Path.Combine(root, CirCorReader.Name);
        string list = await downloader.TextAsync(new Uri(server, List))
            ?? throw new PcgException($"{server} has no {List}, so nothing could be checked");

        // Only plain names are taken, so that no line can lead outside the folder. The table comes last: it makes the folder a data set.
        var files = Checksums
            .Parse(list)
            .Where(file =>
                file.Key.Split('/') is [_] or ["training_data", _]
                && Path.GetFileName(file.Key) is [not '.', ..] name
                && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-' or '.')
            )
            .OrderBy(file => file.Key == Patients)
            .ToArray();
        if (files is not [.., { Key: Patients }])
            throw new PcgException($"{server}{List} does not list {Patients}, so this is not CirCor");

        Directory.CreateDirectory(Path.Combine(folder, "training_data"));
        foreach (var (done, (name, sum)) in files.Index())
        {
            await downloader.FileAsync(new Uri(server, name), Path.Combine(folder, name), sum);
            options.Progress?.Report(new("Fetching CirCor", done + 1, files.Length));
        }

        OutputFiles.WriteText(Path.Combine(folder, List), list);
        return DatasetCheck.Of(KnownDataset.CirCor, folder, options);
    }
}
