namespace Pcg;

/// <summary>Downloads PhysioNet 2016 into a data root. Nothing there changes until the new copy is unpacked and checked.</summary>
internal static class PhysioNetFetch
{
    private static readonly string[] Archives = ["training.zip", "annotations.zip"];

    public static Uri Publisher { get; } = new("https://physionet.org/files/challenge-2016/1.0.0/");

    public static async Task<DatasetCheck> RunAsync(string root, Uri server, RunOptions options)
    {
        var target = new PhysioNetLayout(Path.GetFullPath(Path.Combine(root, PhysioNetLayout.Name)));
        if (
            target.Sources.Count > 0
            && DatasetCheck.Of(KnownDataset.PhysioNet, target.Folder, options)
                is { IsKnownCopy: true, Problems.Count: 0 } present
        )
        {
            return present;
        }

        string work = Directory.CreateDirectory(Path.Combine(root, $".{PhysioNetLayout.Name}.download")).FullName;
        DatasetCheck check;

        // A second fetch into the same root fails here, before it can touch this one's files.
        using (new FileStream(Path.Combine(work, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None))
        {
            bool vouchedFor = await DownloadAsync(server, work, options);
            check = Install(work, target, vouchedFor, options);
        }

        Directory.Delete(work, recursive: true);
        return check;
    }

    /// <returns>Whether the server's SHA256SUMS.txt vouches for both archives.</returns>
    private static async Task<bool> DownloadAsync(Uri server, string work, RunOptions options)
    {
        using var downloader = new Downloader(options);
        var sums = Checksums.Parse(await downloader.TextAsync(new Uri(server, "SHA256SUMS.txt")) ?? "");
        foreach (string archive in Archives)
        {
            await downloader.FileAsync(
                new Uri(server, archive),
                Path.Combine(work, archive),
                sums.GetValueOrDefault(archive)
            );
        }

        return Archives.All(sums.ContainsKey);
    }

    private static DatasetCheck Install(string work, PhysioNetLayout target, bool vouchedFor, RunOptions options)
    {
        string scratch = Path.Combine(work, "unpacked");
        if (Directory.Exists(scratch))
            Directory.Delete(scratch, recursive: true);
        try
        {
            var staged = Unpack(work, scratch, options);
            var check = DatasetCheck.Of(KnownDataset.PhysioNet, staged.Folder, options);
            if (check.Problems is [var first, ..])
            {
                throw new PcgException(
                    $"the download has {Text.Count(check.Problems.Count, "faulty file")}, such as {first}"
                );
            }

            if (!vouchedFor && check.IsKnownCopy != true)
            {
                throw new PcgException(
                    "the server lists no SHA-256 for the archives, and their contents are not the known copy of PhysioNet 2016"
                );
            }

            // File by file, so that whatever else a user keeps in the folder stays.
            foreach (string file in Directory.GetFiles(staged.Folder, "*", SearchOption.AllDirectories))
            {
                string final = Path.Combine(target.Folder, Path.GetRelativePath(staged.Folder, file));
                Directory.CreateDirectory(Path.GetDirectoryName(final)!);
                File.Move(file, final, overwrite: true);
            }

            return new DatasetCheck(
                PhysioNetReader.Read(target, includeWithdrawn: false),
                check.Problems,
                check.Checksum
            );
        }
        catch (PcgException error)
        {
            Directory.Delete(scratch, recursive: true);
            foreach (string archive in Archives)
                File.Move(Path.Combine(work, archive), Path.Combine(work, $"refused-{archive}"), overwrite: true);
            throw new PcgException($"{error.Brief}. Nothing was installed; the archives are in {work}", error);
        }
    }

    /// <summary>An archive may or may not wrap its contents in a folder, so each is found by a folder that it must hold.</summary>
    private static PhysioNetLayout Unpack(string work, string scratch, RunOptions options)
    {
        var staged = new PhysioNetLayout(
            Path.Combine(Directory.CreateDirectory(scratch).FullName, PhysioNetLayout.Name)
        );
        foreach (
            var (archive, landmark, destination) in new[]
            {
                (Archives[0], "training-?", staged.Folder),
                (Archives[1], "hand_corrected", staged.Annotations),
            }
        )
        {
            string folder = Directory.CreateDirectory(Path.Combine(scratch, archive)).FullName;
            SafeZip.Unpack(Path.Combine(work, archive), folder, options);
            string found = Directory
                .EnumerateDirectories(folder, landmark, SearchOption.AllDirectories)
                .MinBy(path => path.Length)
                ?? throw new InputException(archive, $"the archive holds no folder named {landmark}");
            if (Directory.Exists(destination))
                Directory.Delete(destination, recursive: true);
            Directory.Move(Path.GetDirectoryName(found)!, destination);
        }

        return staged;
    }
}
