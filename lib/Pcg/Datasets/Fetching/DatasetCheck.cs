namespace Pcg;

/// <summary>The state of a copy of a known data set.</summary>
public sealed class DatasetCheck
{
    /// <summary>The checksum of the 3,153 current records of PhysioNet 2016, version 1.0.0, on which the docs' figures were measured.</summary>
    private const string KnownPhysioNet = "049339de170efa4f0686adff4da60fe57a43b95541174e7ac09b97fbd88577a7";

    internal DatasetCheck(Dataset data, IReadOnlyList<string> problems, string checksum)
    {
        Data = data;
        Problems = problems;
        Checksum = checksum;
    }

    /// <summary>Its records.</summary>
    public Dataset Data { get; }

    /// <summary>A line for each file that is missing, unreadable, or not as the publishers' checksums say.</summary>
    public IReadOnlyList<string> Problems { get; }

    /// <summary>Its <see cref="Dataset.Checksum"/>.</summary>
    public string Checksum { get; }

    /// <summary>Whether it is the whole copy that the docs' figures are of. Null for a data set of which no whole copy is known.</summary>
    public bool? IsKnownCopy => Data.Name == PhysioNetLayout.Name ? Checksum == KnownPhysioNet : null;

    internal static DatasetCheck Of(KnownDataset kind, string folder, RunOptions options)
    {
        var data = kind.Read(folder);
        var sums = Directory
            .EnumerateFiles(
                Path.GetFullPath(folder),
                "SHA256SUMS*",
                new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 1 }
            )
            .SelectMany(list =>
                Checksums
                    .Parse(InputFile.ReadText(list))
                    .Select(line =>
                        (Path: Path.Combine([Path.GetDirectoryName(list)!, .. line.Key.Split('/')]), Sum: line.Value)
                    )
            )
            .ToLookup(file => file.Path, file => file.Sum);
        var problems = options.Map("Verifying", data, recording =>
            ProblemOf(recording, sums, needsBeats: kind == KnownDataset.PhysioNet)
        );
        return new DatasetCheck(data, [.. problems.OfType<string>()], data.Checksum(options));
    }

    /// <summary>A <c>.tsv</c> is held to its checksum alone, as one of CirCor's is malformed as published.</summary>
    private static string? ProblemOf(Recording recording, ILookup<string, string> sums, bool needsBeats)
    {
        try
        {
            _ = recording.Signal;
            foreach (string file in (string[])[recording.Path!, Path.ChangeExtension(recording.Path!, ".tsv")])
            {
                if (sums[file].Any(sum => !File.Exists(file) || !Checksums.Matches(file, sum)))
                    return $"{Path.GetFileName(file)}: the file {(File.Exists(file) ? "does not match its SHA-256" : "is missing")}";
            }

            return needsBeats && recording.ReferenceBeats is null
                ? $"{recording.Name}_StateAns.mat: the file is missing"
                : null;
        }
        catch (PcgException error)
        {
            return error.Brief;
        }
    }
}
