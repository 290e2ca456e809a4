using System.Text.RegularExpressions;

namespace Pcg;

/// <summary>What the label files of PhysioNet 2016 say of one record.</summary>
internal sealed partial record PhysioNetEntry(string Name, Label? Label, bool? IsNoisy)
{
    private const int NameColumn = 0;
    private const int LabelColumn = 1;
    private const int QualityColumn = 2;

    /// <summary>The records of one source. The updated labels come before those first published.</summary>
    public static IEnumerable<PhysioNetEntry> AllOf(PhysioNetLayout layout, string source, bool includeWithdrawn)
    {
        bool hasUpdated = File.Exists(layout.UpdatedLabels(source));
        var updated = hasUpdated ? ReadLabels(layout.UpdatedLabels(source)) : [];
        if (hasUpdated && !includeWithdrawn)
            return updated;

        string[] leftOut = includeWithdrawn ? [] : WithdrawnNames(layout);
        var firstPublished = FirstPublished(layout, source).ExceptBy(leftOut, entry => entry.Name);
        return updated.UnionBy(firstPublished, entry => entry.Name);
    }

    private static string[] WithdrawnNames(PhysioNetLayout layout)
    {
        if (!File.Exists(layout.WithdrawnList))
            return [];

        string list = InputFile.ReadText(layout.WithdrawnList);
        return [.. RecordName().Matches(list).Select(match => match.Value)];
    }

    /// <summary>Without a file of labels, the audio files say which records exist.</summary>
    private static IEnumerable<PhysioNetEntry> FirstPublished(PhysioNetLayout layout, string source)
    {
        if (File.Exists(layout.FirstLabels(source)))
            return ReadLabels(layout.FirstLabels(source));

        var files = Directory.EnumerateFiles(layout.SourceFolder(source), $"{source}*.wav");
        var names = files.Select(file => Path.GetFileNameWithoutExtension(file));
        return names.Select(name => new PhysioNetEntry(name, Label: null, IsNoisy: null));
    }

    /// <summary>Rows of name, label and perhaps quality, below any title or header.</summary>
    private static PhysioNetEntry[] ReadLabels(string path)
    {
        var entries = new Dictionary<string, PhysioNetEntry>(StringComparer.Ordinal);
        foreach (var row in TextTable.Read(path).Rows.SkipWhile(IsTitleOrHeader))
        {
            var entry = Parse(row);
            bool isRepeated = !entries.TryAdd(entry.Name, entry);
            if (isRepeated && entries[entry.Name] != entry)
                throw row.Error($"{entry.Name} is listed twice, with different values");
        }

        if (entries.Count == 0)
            throw new InputException(path, "the file lists no record");
        return [.. entries.Values];
    }

    private static bool IsTitleOrHeader(TextRow row) =>
        !IsRecordName(row[NameColumn]) && row.TryNumber(LabelColumn) is null;

    private static PhysioNetEntry Parse(TextRow row)
    {
        string name = row[NameColumn];
        if (!IsRecordName(name))
            throw row.Error($"\"{name}\" is not a record's name, such as a0001");

        bool? isNoisy = ParseIsNoisy(row);
        return new PhysioNetEntry(name, row.LabelAt(LabelColumn), isNoisy);
    }

    private static bool? ParseIsNoisy(TextRow row)
    {
        string quality = row[QualityColumn];
        if (quality == "")
            return null;

        return row.Number(QualityColumn) switch
        {
            0 => true,
            1 => false,
            _ => throw row.Error($"the quality is {quality}, but must be 0 (noisy) or 1 (clean)"),
        };
    }

    private static bool IsRecordName(string text) => text.Length > 0 && RecordName().Match(text).Value == text;

    [GeneratedRegex("[a-f][0-9]{4,5}")]
    private static partial Regex RecordName();
}
