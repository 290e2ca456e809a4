using System.Text.RegularExpressions;

namespace Pcg;

/// <summary>Lists the records of PhysioNet 2016. The label files say which exist, so a missing WAV is noticed and not passed over.</summary>
internal static partial class PhysioNetReader
{
    public static Dataset Read(PhysioNetLayout layout, bool includeWithdrawn)
    {
        var notes = new List<string>();
        if (PhysioNetLayout.AllSources.Except(layout.Sources).ToArray() is [_, ..] absent)
        {
            notes.Add(
                $"This copy of PhysioNet 2016 lacks the folders {string.Join(", ", absent.Select(source => $"training-{source}"))}. {PhysioNetLayout.HowToGet}"
            );
        }

        if (!File.Exists(layout.Appendix) || !layout.Sources.All(source => File.Exists(layout.UpdatedLabels(source))))
        {
            notes.Add(
                $"This copy of PhysioNet 2016 lacks some or all of annotations.zip, which gives quality, diagnoses, subjects and beats. {PhysioNetLayout.HowToGet}"
            );
        }

        var appendix = File.Exists(layout.Appendix) ? PhysioNetAppendix.Read(layout.Appendix) : [];
        Recording Create(string source, Entry entry)
        {
            string audio = layout.Audio(source, entry.Name),
                beats = layout.Beats(source, entry.Name);
            var details = appendix.GetValueOrDefault(entry.Name);
            return new Recording(
                entry.Name,
                () => Recording.ReadAudio(audio),
                recording => File.Exists(beats) ? PhysioNetBeats.Read(beats, recording.Signal.DurationSeconds) : null
            )
            {
                Source = source,
                Subject = details?.Subject,
                Label = entry.Label,
                Diagnosis = details?.Diagnosis,
                IsNoisy = entry.IsNoisy,
                Details = details?.Details ?? new Dictionary<string, string>(),
                Path = audio,
                BeatFiles = [beats],
            };
        }

        return new Dataset(
            PhysioNetLayout.Name,
            layout.Sources.SelectMany(source =>
                Entries(layout, source, includeWithdrawn).Select(entry => Create(source, entry))
            )
        )
        {
            Notes = notes,
        };
    }

    private static IEnumerable<Entry> Entries(PhysioNetLayout layout, string source, bool includeWithdrawn)
    {
        bool updated = File.Exists(layout.UpdatedLabels(source));
        IEnumerable<Entry> entries = updated ? ReadLabels(layout.UpdatedLabels(source)) : [];
        if (!updated || includeWithdrawn)
        {
            string[] withdrawn =
                !includeWithdrawn && File.Exists(layout.WithdrawnList)
                    ? [.. RecordName().Matches(InputFile.ReadText(layout.WithdrawnList)).Select(match => match.Value)]
                    : [];
            var first = File.Exists(layout.FirstLabels(source))
                ? ReadLabels(layout.FirstLabels(source))
                : Directory
                    .EnumerateFiles(layout.SourceFolder(source), $"{source}*.wav")
                    .Select(file => new Entry(Path.GetFileNameWithoutExtension(file), null, null));
            entries = entries.UnionBy(first.ExceptBy(withdrawn, entry => entry.Name), entry => entry.Name);
        }

        return entries.OrderBy(entry => entry.Name, StringComparer.Ordinal);
    }

    /// <summary>Rows of name, label and perhaps quality (0 noisy, 1 clean), below any title or header.</summary>
    private static Dictionary<string, Entry>.ValueCollection ReadLabels(string path)
    {
        var entries = new Dictionary<string, Entry>(StringComparer.Ordinal);
        foreach (
            var row in TextTable.Read(path).Rows.SkipWhile(row => !IsRecordName(row[0]) && row.TryNumber(1) is null)
        )
        {
            if (!IsRecordName(row[0]))
                throw row.Error($"\"{row[0]}\" is not a record's name, such as a0001");
            bool? noisy =
                row[2] == ""
                    ? null
                    : row.Number(2) switch
                    {
                        0 => true,
                        1 => false,
                        _ => throw row.Error($"the quality is {row[2]}, but must be 0 (noisy) or 1 (clean)"),
                    };
            var entry = new Entry(row[0], row.LabelAt(1), noisy);
            if (!entries.TryAdd(entry.Name, entry) && entries[entry.Name] != entry)
                throw row.Error($"{entry.Name} is listed twice, with different values");
        }

        return entries.Count > 0 ? entries.Values : throw new InputException(path, "the file lists no record");
    }

    private static bool IsRecordName(string text) => text.Length > 0 && RecordName().Match(text).Value == text;

    [GeneratedRegex("[a-f][0-9]{4,5}")]
    private static partial Regex RecordName();

    private sealed record Entry(string Name, Label? Label, bool? IsNoisy);
}
