namespace Pcg;

/// <summary>Reads the PASCAL challenge's <c>set_a</c> (phones) and <c>set_b</c> (stethoscopes). Labels come from the files' names, as its tables match no file.</summary>
internal static class PascalReader
{
    public const string Name = "pascal";

    private static readonly (string Folder, string Source)[] Sets =
    [
        ("set_a", KnownSources.PascalA),
        ("set_b", KnownSources.PascalB),
    ];
    private static readonly string[] Kinds =
    [
        "normal",
        "murmur",
        "extrastole",
        "extrahls",
        "artifact",
        "Aunlabelledtest",
        "Bunlabelledtest",
    ];

    public static bool IsAt(string folder) =>
        Sets.Any(set =>
            FilesIn(Path.Combine(folder, set.Folder)).Any(file => Kinds.Contains(PartsOf(file).FirstOrDefault()))
        );

    public static Dataset Read(string folder) =>
        new(
            Name,
            Sets.SelectMany(set => FilesIn(Path.Combine(folder, set.Folder)).Select(file => Create(file, set.Source)))
                .DistinctBy(recording => recording.Name)
        );

    private static IEnumerable<string> FilesIn(string folder) =>
        Directory.Exists(folder)
            ? Directory
                .EnumerateFiles(Path.GetFullPath(folder), "*.wav")
                .Where(file => !Path.GetFileName(file).StartsWith('.'))
                .Order(StringComparer.Ordinal)
            : [];

    private static string[] PartsOf(string file) =>
        Path.GetFileNameWithoutExtension(file).Split('_', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A name of set B is the label, perhaps <c>noisy…</c>, the patient, a time, and a place on the chest.</summary>
    private static Recording Create(string file, string source)
    {
        string name = Path.GetFileNameWithoutExtension(file);
        string[] parts = PartsOf(file),
            numbered = [.. parts.SkipWhile(part => !char.IsAsciiDigit(part[0]))];
        string? kind = parts.FirstOrDefault();
        bool labelled = Kinds.Take(5).Contains(kind);
        return new Recording(name, () => Recording.ReadAudio(file), _ => Recording.BeatsBeside(file))
        {
            Source = source,
            Subject = source == KnownSources.PascalB && numbered is [var patient, _, ..] ? $"{source}-{patient}" : name,
            Label =
                !labelled || kind == "artifact" ? null
                : kind == "normal" ? Label.Normal
                : Label.Abnormal,
            Diagnosis = labelled ? char.ToUpperInvariant(kind![0]) + kind[1..] : null,
            IsNoisy = labelled ? kind == "artifact" || name.Contains("_noisy", StringComparison.Ordinal) : null,
            Location = numbered is [_, _, var place, ..] ? place[..1] : null,
            Path = file,
        };
    }
}
