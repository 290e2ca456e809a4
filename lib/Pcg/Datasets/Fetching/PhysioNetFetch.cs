namespace Pcg;

/// <summary>
/// Downloads PhysioNet 2016 into a data root. Nothing there changes until the new copy is unpacked and checked.
/// </summary>
internal static class PhysioNetFetch
{
    private const string TrainingArchive = "training.zip";
    private const string AnnotationsArchive = "annotations.zip";

    private static readonly string[] Archives = [TrainingArchive, AnnotationsArchive];

    public static async Task<DatasetCheck> RunAsync(string root, Downloader servers, RunOptions options)
    {
        var target = new PhysioNetLayout(Path.GetFullPath(Path.Combine(root, PhysioNetLayout.Name)));
        if (target.Sources.Count > 0)
        {
            var present = DatasetCheck.Of(KnownDataset.PhysioNet, target.Folder, options);
            if (present is { IsKnownCopy: true, Problems.Count: 0 })
                return present;
        }

        string work = Directory.CreateDirectory(Path.Combine(root, $".{PhysioNetLayout.Name}.download")).FullName;
        DatasetCheck check;

        // A second fetch into the same root fails here, before it can touch this one's files.
        using (new FileStream(Path.Combine(work, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None))
        {
            bool vouchedFor = await DownloadAsync(servers, work, options);
            check = Install(work, target, vouchedFor, options);
        }

        Directory.Delete(work, recursive: true);
        return check;
    }

    /// <returns>Whether the server's SHA256SUMS.txt vouches for both archives.</returns>
    private static async Task<bool> DownloadAsync(Downloader servers, string work, RunOptions options)
    {
        string? list = await servers.TextAsync(Checksums.ListName, options);
        var sums = Checksums.Parse(list ?? "");
        foreach (string archive in Archives)
        {
            string? sum = sums.GetValueOrDefault(archive);
            await servers.FileAsync(archive, Path.Combine(work, archive), sum, options);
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
            RequireTrusted(check, vouchedFor);
            MoveFiles(staged.Folder, target.Folder);

            var installed = PhysioNetReader.Read(target, includeWithdrawn: false);
            return new DatasetCheck(installed, check.Problems, check.Checksum);
        }
        catch (PcgException error)
        {
            Directory.Delete(scratch, recursive: true);
            foreach (string archive in Archives)
                File.Move(Path.Combine(work, archive), Path.Combine(work, $"refused-{archive}"), overwrite: true);
            throw new PcgException($"{error.Brief}. Nothing was installed; the archives are in {work}", error);
        }
    }

    private static PhysioNetLayout Unpack(string work, string scratch, RunOptions options)
    {
        string fullScratch = Directory.CreateDirectory(scratch).FullName;
        var staged = new PhysioNetLayout(Path.Combine(fullScratch, PhysioNetLayout.Name));
        UnpackOne(TrainingArchive, landmark: "training-?", staged.Folder);
        UnpackOne(AnnotationsArchive, landmark: "hand_corrected", staged.Annotations);
        return staged;

        // An archive may or may not wrap its contents in a folder, so they are found by a folder that it must hold.
        void UnpackOne(string archive, string landmark, string destination)
        {
            string unpacked = Directory.CreateDirectory(Path.Combine(scratch, archive)).FullName;
            SafeZip.Unpack(Path.Combine(work, archive), unpacked, options);

            var matches = Directory.EnumerateDirectories(unpacked, landmark, SearchOption.AllDirectories);
            string? outermost = matches.MinBy(path => path.Length);
            if (outermost is null)
                throw new InputException(archive, $"the archive holds no folder named {landmark}");

            if (Directory.Exists(destination))
                Directory.Delete(destination, recursive: true);
            Directory.Move(Path.GetDirectoryName(outermost)!, destination);
        }
    }

    private static void RequireTrusted(DatasetCheck check, bool vouchedFor)
    {
        if (check.Problems.Count > 0)
        {
            string faultyFiles = Text.Count(check.Problems.Count, "faulty file");
            throw new PcgException($"the download has {faultyFiles}, such as {check.Problems[0]}");
        }

        if (!vouchedFor && check.IsKnownCopy != true)
        {
            throw new PcgException(
                "the server lists no SHA-256 for the archives, "
                    + "and their contents are not the known copy of PhysioNet 2016"
            );
        }
    }

    /// <summary>File by file, so that whatever else a user keeps in the folder stays.</summary>
    private static void MoveFiles(string fromFolder, string toFolder)
    {
        foreach (string file in Directory.GetFiles(fromFolder, "*", SearchOption.AllDirectories))
        {
            string final = Path.Combine(toFolder, Path.GetRelativePath(fromFolder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(final)!);
            File.Move(file, final, overwrite: true);
        }
    }
}
