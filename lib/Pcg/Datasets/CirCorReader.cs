namespace Pcg;

/// <summary>Reads the CirCor DigiScope data set: <c>training_data.csv</c> with a row for each patient, beside the folder of their recordings.</summary>
internal static class CirCorReader
{
    public const string Name = "circor2022";

    private const string Id = "Patient ID";

    public static bool IsAt(string folder) =>
        File.Exists(Path.Combine(folder, "training_data.csv"))
        && Directory.Exists(Path.Combine(folder, "training_data"));

    public static Dataset Read(string folder)
    {
        var table = TextTable.Read(Path.Combine(folder, "training_data.csv")).BelowHeader(Id);
        string files = Path.GetFullPath(Path.Combine(folder, "training_data"));
        var present = Directory
            .EnumerateFiles(files)
            .Select(Path.GetFileName)
            .OfType<string>()
            .Where(name => Path.GetExtension(name) is ".wav" or ".hea")
            .Select(name => Path.ChangeExtension(name, null))
            .Distinct()
            .ToLookup(name => name.Split('_')[0]);

        // A missing WAV is still listed if its header is there. A patient with no file at all was left out of this copy.
        int id = table.Column(Id),
            murmur = table.Column("Murmur"),
            grade = table.Column("Systolic murmur grading"),
            otherId = table.Column("Additional ID");
        Recording Create(TextRow row, string name)
        {
            string audio = Path.Combine(files, $"{name}.wav");
            Label? label = row[murmur].ToUpperInvariant() switch
            {
                "PRESENT" => Label.Abnormal,
                "ABSENT" => Label.Normal,
                "UNKNOWN" or "" => null,
                _ => throw row.Error($"the murmur is \"{row[murmur]}\", but must be Present, Absent or Unknown"),
            };
            return new Recording(name, () => Recording.ReadAudio(audio), _ => Recording.BeatsBeside(audio))
            {
                Source = KnownSources.CirCor,

                // A child who came to both campaigns has two numbers.
                Subject =
                    $"{KnownSources.CirCor}-{Text.Number(Math.Min(row.Number(id), row.TryNumber(otherId) ?? double.MaxValue))}",
                Label = label,
                Diagnosis =
                    label is null ? null
                    : label == Label.Normal ? "Normal"
                    : "Murmur",
                Location = name.Split('_') is [_, var location, ..] ? location : null,
                MurmurGrade =
                    label == Label.Normal
                        ? 0
                        : row[grade] switch
                        {
                            "I/VI" => 1,
                            "II/VI" => 2,
                            "III/VI" => 3,
                            _ => null,
                        },
                Details = table.DetailsOf(row),
                Path = audio,
            };
        }

        return new Dataset(
            Name,
            table
                .Rows.DistinctBy(row => row.Number(id))
                .SelectMany(row =>
                    present[Text.Number(row.Number(id))].Order(StringComparer.Ordinal).Select(name => Create(row, name))
                )
        );
    }
}
