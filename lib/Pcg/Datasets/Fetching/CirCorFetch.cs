namespace Pcg;

/// <summary>
/// Downloads the files that CirCor's SHA256SUMS.txt lists: in one archive if the server has that, and otherwise one by
/// one. A second run fetches only what is missing or damaged.
/// </summary>
internal static class CirCorFetch
{
    /// <summary>In the bucket it lies beside the version's folder.</summary>
    private const string Archive = "../circor-heart-sound-1.0.3.zip";

    private const string Table = CirCorReader.PatientsTable;

    public static async Task<DatasetCheck> RunAsync(string root, Downloader servers, RunOptions options)
    {
        string list = await servers.TextAsync(Checksums.ListName, options)
            ?? throw new PcgException($"{servers} has no {Checksums.ListName}, so nothing could be checked");
        var sums = Checksums.Parse(list);
        if (!sums.ContainsKey(Table))
            throw new PcgException($"{Checksums.ListName} of {servers} does not list {Table}, so this is not CirCor");

        // The table comes last: it makes the folder a data set.
        string folder = Path.Combine(root, CirCorReader.Name);
        string[] names = [.. sums.Keys.Where(name => name != Table && IsPlain(name)), Table];
        string[] missing = [.. names.Where(name => !Downloader.IsIntact(Path.Combine(folder, name), sums[name]))];

        string work = Directory.CreateDirectory(Path.Combine(root, $".{CirCorReader.Name}.download")).FullName;
        bool lacksMost = 2 * missing.Length > names.Length;
        string? unpacked = lacksMost ? await TryArchiveAsync(servers, work, options) : null;

        Directory.CreateDirectory(Path.Combine(folder, CirCorReader.RecordingsFolder));
        foreach (var (index, name) in missing.Index())
        {
            options.Cancellation.ThrowIfCancellationRequested();
            string final = Path.Combine(folder, name);
            if (unpacked is not null && Downloader.IsIntact(Path.Combine(unpacked, name), sums[name]))
                File.Move(Path.Combine(unpacked, name), final, overwrite: true);
            else
                await servers.FileAsync(name, final, sums[name], options with { Progress = null });
            options.Progress?.Report(new JobProgress("CirCor's files", Done: index + 1, missing.Length));
        }

        OutputFiles.WriteText(Path.Combine(folder, Checksums.ListName), list);
        Directory.Delete(work, recursive: true);
        return DatasetCheck.Of(KnownDataset.CirCor, folder, options);
    }

    /// <summary>The folder of the archive's files; null if it cannot be had, or is refused.</summary>
    private static async Task<string?> TryArchiveAsync(Downloader servers, string work, RunOptions options)
    {
        string zip = Path.Combine(work, Path.GetFileName(Archive));
        string scratch = Directory.CreateDirectory(Path.Combine(work, "unpacked")).FullName;
        try
        {
            // No list has the archive's own sum. Each of its files is checked instead.
            await servers.FileAsync(Archive, zip, sha256: null, options);
            SafeZip.Unpack(zip, scratch, options);
        }
        catch (PcgException)
        {
            File.Delete(zip);
            return null;
        }

        var tables = Directory.EnumerateFiles(scratch, Table, SearchOption.AllDirectories);
        return Path.GetDirectoryName(tables.MinBy(path => path.Length));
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
