namespace Pcg;

/// <summary>The state of a copy of PhysioNet 2016.</summary>
/// <param name="Data">Its records.</param>
/// <param name="Problems">A line for each file that is missing, unreadable, or not as its source's SHA256SUMS says.</param>
/// <param name="Checksum">Its <see cref="Dataset.Checksum"/>.</param>
internal sealed record PhysioNetCheck(Dataset Data, IReadOnlyList<string> Problems, string Checksum)
{
    /// <summary>The checksum of the 3,153 current records of version 1.0.0, on which the docs' figures were measured.</summary>
    public const string KnownChecksum = "049339de170efa4f0686adff4da60fe57a43b95541174e7ac09b97fbd88577a7";

    public bool IsKnownCopy => Checksum == KnownChecksum;

    public static PhysioNetCheck Of(PhysioNetLayout layout, RunOptions options)
    {
        var data = PhysioNetReader.Read(layout, includeWithdrawn: false);
        var sums = layout.Sources.ToDictionary(
            source => source,
            source => Path.Combine(layout.SourceFolder(source), "SHA256SUMS") is var list && File.Exists(list) ? Checksums.Parse(InputFile.ReadText(list)) : []);
        var problems = options.Map("Verifying", data, recording => ProblemOf(recording, sums[recording.Source!]));
        return new PhysioNetCheck(data, [.. problems.OfType<string>()], data.Checksum(options));
    }

    private static string? ProblemOf(Recording recording, Dictionary<string, string> sums)
    {
        string file = Path.GetFileName(recording.Path!);
        try
        {
            _ = recording.Signal;
            if (sums.TryGetValue(file, out string? sum) && !Checksums.Matches(recording.Path!, sum))
                return $"{file}: the file does not match its SHA-256";
            return recording.ReferenceBeats is null ? $"{recording.Name}_StateAns.mat: the file is missing" : null;
        }
        catch (PcgException error)
        {
            return error.Brief;
        }
    }
}
