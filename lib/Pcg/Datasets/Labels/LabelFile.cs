namespace Pcg;

/// <summary>Gives recordings their labels, and perhaps subjects and sources, from a user's table.</summary>
internal static class LabelFile
{
    private const int MostNamed = 20;

    private static readonly string[] RecordHeaders =
    [
        "record",
        "recording",
        "file",
        "filename",
        "fname",
        "recordname",
        "recordid",
        "name",
        "path",
        "id",
    ];
    private static readonly string[] LabelHeaders = ["label", "class", "target", "outcome", "diagnosis"];
    private static readonly string[] SubjectHeaders =
    [
        "subject",
        "subjectid",
        "patient",
        "patientid",
        "participant",
        "group",
    ];
    private static readonly string[] SourceHeaders = ["source", "site", "device", "database"];

    public static Dataset Apply(Dataset data, string path)
    {
        var table = TextTable.Read(path);
        var finder = new RecordingFinder(data);
        var (rows, record, label, subject, source) = Layout(table, finder);
        var entries = new Dictionary<Recording, (TextRow Row, Label? Label, string? Subject, string? Source)>();
        var notes = new List<string>();
        foreach (var row in rows)
        {
            string? Cell(int column) => column >= 0 && row[column] != "" ? CsvOutput.Unguard(row[column]) : null;
            var entry = (Row: row, Label: row.LabelAt(label), Subject: Cell(subject), Source: Cell(source));
            switch (finder.Find(Cell(record) ?? throw row.Error("the record has no name")))
            {
                case []:
                    notes.Add(
                        row.Error(
                            $"there is no recording \"{row[record]}\"; {(table.GuessedEncoding ? "if that is garbled, save the table as UTF-8" : "check its name")}"
                        ).Brief
                    );
                    break;
                case [var recording]
                    when entries.TryAdd(recording, entry) || entries[recording] with { Row = row } == entry:
                    break;
                case [var recording]:
                    throw row.Error(
                        $"{recording.Name} is also on line {entries[recording].Row.Line}, with other values; keep one of the lines"
                    );
                case var namesakes:
                    throw row.Error(
                        $"\"{row[record]}\" could be {string.Join(" or ", namesakes.Select(recording => recording.Name))}; write it with its folder"
                    );
            }
        }

        if (entries.Count == 0)
        {
            throw new InputException(
                path,
                $"no line names one of the recordings, such as {data.Select(recording => recording.Name).FirstOrDefault()}; put their names in the column record{(table.GuessedEncoding ? ", and save the table as UTF-8" : "")}"
            );
        }

        if (
            rows.Where(row => row.TryNumber(label) is -1 or 0).DistinctBy(row => row.TryNumber(label)).ToArray()
            is [var first, var second]
        )
        {
            throw second.Error(
                $"the label is {second[label]}, and on line {first.Line} it is {first[label]}; either could mean normal, so write the labels as words"
            );
        }

        if (data.Where(recording => !entries.ContainsKey(recording)) is { Count: > 0 } unlisted)
        {
            notes.Insert(
                0,
                $"{Path.GetFileName(path)} has no line for {Text.Count(unlisted.Count, "recording")}: {string.Join(", ", unlisted.Take(MostNamed).Select(recording => recording.Name))}"
            );
        }

        return new Dataset(
            data.Name,
            data.Select(recording =>
                entries.GetValueOrDefault(recording) is var entry
                    ? recording.With(
                        recording.Name,
                        entry.Label,
                        entry.Subject ?? recording.Subject,
                        recording.IsSimulated ? recording.Source : entry.Source ?? recording.Source
                    )
                    : recording
            )
        )
        {
            Notes = [.. data.Notes, .. notes],
        };
    }

    /// <summary>Columns are found by a header's names. Without one, the first two are the record and its label, from the first line that has either.</summary>
    private static (TextRow[] Rows, int Record, int Label, int Subject, int Source) Layout(
        TextTable table,
        RecordingFinder finder
    )
    {
        static int Named(TextRow row, string[] names) =>
            names
                .Select(name => Array.FindIndex(row.Cells, cell => TextTable.SameName(cell, name)))
                .FirstOrDefault(column => column >= 0, -1);

        int header = table
            .Rows.ToList()
            .FindIndex(row => Named(row, RecordHeaders) >= 0 && Named(row, LabelHeaders) >= 0);
        if (header >= 0 && table.Rows[header] is var names)
        {
            return (
                [.. table.Rows.Skip(header + 1).Where(row => !row.Cells.SequenceEqual(names.Cells))],
                Named(names, RecordHeaders),
                Named(names, LabelHeaders),
                Named(names, SubjectHeaders),
                Named(names, SourceHeaders)
            );
        }

        TextRow[] rows =
        [
            .. table.Rows.SkipWhile(row =>
                row[1] == "" || (finder.Find(row[0]).Length == 0 && Labels.Parse(row, 1) is null)
            ),
        ];
        return
            rows.FirstOrDefault(row =>
                row.Cells.Skip(2).Any(cell => !string.IsNullOrWhiteSpace(cell)) && row.TryNumber(2) is not (0 or 1)
            )
                is { } wide
            ? throw wide.Error(
                "there are more than two columns but no header; add one with record, label, and if wanted subject and source"
            )
            : (rows, 0, 1, -1, -1);
    }

    /// <summary>Finds a recording by its name, else by the end of its path, else by either in any case.</summary>
    private sealed class RecordingFinder(Dataset data)
    {
        private readonly ILookup<string, Recording> _byName = data.ToLookup(recording =>
            RecordNames.Key(recording.Name)
        );
        private readonly ILookup<string, Recording> _byFile = data.ToLookup(
            recording => FileKey(recording.Path ?? recording.Name),
            StringComparer.OrdinalIgnoreCase
        );

        public Recording[] Find(string written)
        {
            string key = RecordNames.Key(written);
            Recording[] sameFile = [.. _byFile[FileKey(written)]],
                exact = data.Find(written) is { } named ? [named] : [.. _byName[key]];
            return exact.Length > 0 ? exact
                : sameFile.Length <= 1 ? sameFile
                : sameFile
                    .Where(recording =>
                        RecordNames.Key(recording.Path ?? "").EndsWith($"/{key}", StringComparison.OrdinalIgnoreCase)
                    )
                    .ToArray()
                    is [_, ..] byPath
                    ? byPath
                : sameFile;
        }

        /// <summary>A spreadsheet drops the zeros that lead a name of digits.</summary>
        private static string FileKey(string path) =>
            RecordNames.Key(path).Split('/')[^1] is var name && name.All(char.IsAsciiDigit)
                ? name.TrimStart('0')
                : name;
    }
}
