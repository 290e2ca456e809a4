namespace Pcg;

/// <summary>Gives recordings their labels, and perhaps subjects and sources, from a user's table.</summary>
internal sealed class LabelFile
{
    /// <summary>How many of the recordings that have no line are named in the note about them.</summary>
    private const int MostNamed = 20;

    private readonly Dataset _data;
    private readonly TextTable _table;
    private readonly RecordingFinder _finder;
    private readonly LabelLayout _layout;
    private readonly Dictionary<Recording, Entry> _entries = [];
    private readonly List<string> _notesOnLines = [];

    private LabelFile(Dataset data, TextTable table)
    {
        _data = data;
        _table = table;
        _finder = new RecordingFinder(data);
        _layout = LabelLayout.Of(table, _finder);
    }

    public static Dataset Apply(Dataset data, string path) => new LabelFile(data, TextTable.Read(path)).Apply();

    private Dataset Apply()
    {
        foreach (var row in _layout.Rows)
            ReadRow(row);
        if (_entries.Count == 0)
            throw NoLineMatches();
        CheckOneNumberMeansNormal();

        List<string> notes = [.. _data.Notes];
        if (NoteOnUnlisted() is { } note)
            notes.Add(note);
        return new Dataset(_data.Name, _data.Select(Relabelled)) { Notes = [.. notes, .. _notesOnLines] };
    }

    private void ReadRow(TextRow row)
    {
        var label = row.LabelAt(_layout.LabelColumn);
        var entry = new Entry(row.Line, label, TextAt(row, _layout.SubjectColumn), TextAt(row, _layout.SourceColumn));
        string name = TextAt(row, _layout.RecordColumn) ?? throw row.Error("the record has no name");
        string asWritten = row[_layout.RecordColumn];
        switch (_finder.Find(name))
        {
            case []:
                NoteNoRecording(row, asWritten);
                break;
            case [var recording]:
                Add(recording, entry, row);
                break;
            case var namesakes:
                string choices = string.Join(" or ", namesakes.Select(recording => recording.Name));
                throw row.Error($"\"{asWritten}\" could be {choices}; write it with its folder");
        }
    }

    private void NoteNoRecording(TextRow row, string name)
    {
        string advice = _table.GuessedEncoding ? "if that is garbled, save the table as UTF-8" : "check its name";
        _notesOnLines.Add(row.Error($"there is no recording \"{name}\"; {advice}").Brief);
    }

    /// <summary>Null if the table has no such column, or the cell is empty.</summary>
    private static string? TextAt(TextRow row, int? column) =>
        column is { } index && row[index] != "" ? CsvOutput.Unguard(row[index]) : null;

    /// <summary>A recording may be on several lines if they agree.</summary>
    private void Add(Recording recording, Entry entry, TextRow row)
    {
        if (_entries.TryAdd(recording, entry))
            return;

        var earlier = _entries[recording];
        if (!earlier.AgreesWith(entry))
        {
            string conflict = $"{recording.Name} is also on line {earlier.Line}, with other values";
            throw row.Error($"{conflict}; keep one of the lines");
        }
    }

    private InputException NoLineMatches()
    {
        string? example = _data.Select(recording => recording.Name).FirstOrDefault();
        string advice = "put their names in the column record";
        if (_table.GuessedEncoding)
            advice += ", and save the table as UTF-8";
        return new InputException(_table.Path, $"no line names one of the recordings, such as {example}; {advice}");
    }

    /// <summary>Both −1 and 0 stand for normal, so a table may use only one of them.</summary>
    private void CheckOneNumberMeansNormal()
    {
        int column = _layout.LabelColumn;
        var normalByNumber = _layout.Rows.Where(row => row.TryNumber(column) is -1 or 0);
        TextRow[] firstWithEach = [.. normalByNumber.DistinctBy(row => row.TryNumber(column))];
        if (firstWithEach is [var first, var second])
        {
            string conflict = $"the label is {second[column]}, and on line {first.Line} it is {first[column]}";
            throw second.Error($"{conflict}; either could mean normal, so write the labels as words");
        }
    }

    private string? NoteOnUnlisted()
    {
        var unlisted = _data.Where(recording => !_entries.ContainsKey(recording));
        if (unlisted.Count == 0)
            return null;

        string names = string.Join(", ", unlisted.Take(MostNamed).Select(recording => recording.Name));
        return $"{Path.GetFileName(_table.Path)} has no line for {Text.Count(unlisted.Count, "recording")}: {names}";
    }

    /// <summary>A recording without a line loses any label that it had. A simulated one stays marked as such.</summary>
    private Recording Relabelled(Recording recording)
    {
        var entry = _entries.GetValueOrDefault(recording);
        string? subject = entry?.Subject ?? recording.Subject;
        string? source = recording.IsSimulated ? recording.Source : entry?.Source ?? recording.Source;
        return recording.With(recording.Name, entry?.Label, subject, source);
    }

    /// <summary>What one line says of a recording.</summary>
    private sealed record Entry(int Line, Label? Label, string? Subject, string? Source)
    {
        public bool AgreesWith(Entry other) =>
            Label == other.Label && Subject == other.Subject && Source == other.Source;
    }
}
