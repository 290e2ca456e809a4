namespace Pcg;

/// <summary>Gives recordings their labels, subjects, sources and covariates from a user's table.</summary>
internal sealed class LabelFile
{
    /// <summary>How many of the recordings that have no line are named in the note about them.</summary>
    private const int MostNamed = 20;

    private const string OtherClassesHint = "; for other classes, name their column as the target";

    private readonly Dataset _data;
    private readonly TextTable _table;
    private readonly RecordingFinder _finder;
    private readonly LabelLayout _layout;
    private readonly Dictionary<Recording, Entry> _entries = [];
    private readonly List<string> _notesOnLines = [];
    private string? _target;

    private LabelFile(Dataset data, string path, Func<TextTable, RecordingFinder, LabelLayout> layoutOf)
    {
        _data = data;
        _table = TextTable.Read(path);
        _finder = new RecordingFinder(data);
        _layout = layoutOf(_table, _finder);
    }

    public static Dataset ApplyLabels(Dataset data, string path) =>
        new LabelFile(data, path, LabelLayout.WithLabels).Apply();

    public static Dataset ApplyColumns(Dataset data, string path, string? target) =>
        new LabelFile(data, path, (table, _) => LabelLayout.WithoutLabels(table, target)) { _target = target }.Apply();

    private Dataset Apply()
    {
        foreach (var row in _layout.Rows)
            ReadRow(row);
        if (_entries.Count == 0)
            throw NoLineMatches();
        if (_layout.LabelColumn is { } labelColumn)
            CheckOneNumberMeansNormal(labelColumn);

        List<string> notes = [.. _data.Notes];
        if (NoteOnUnlisted() is { } note)
            notes.Add(note);
        return new Dataset(_data.Name, _data.Select(Relabelled)) { Notes = [.. notes, .. _notesOnLines] };
    }

    private void ReadRow(TextRow row)
    {
        var label = _layout.LabelColumn is { } column ? row.LabelAt(column, OtherClassesHint) : null;
        var entry = new Entry(row, label, TextAt(row, _layout.SubjectColumn), TextAt(row, _layout.SourceColumn));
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

    /// <summary>Empty if it is missing. A number gets a decimal point, whatever the table has.</summary>
    private static string CellAt(TextRow row, int column)
    {
        if (row.IsMissing(column))
            return "";
        return row.TryNumber(column) is { } number ? Text.Number(number) : CsvOutput.Unguard(row[column]);
    }

    /// <summary>A recording may be on several lines if they agree.</summary>
    private void Add(Recording recording, Entry entry, TextRow row)
    {
        if (_entries.TryAdd(recording, entry))
            return;

        var earlier = _entries[recording];
        if (!earlier.AgreesWith(entry) || ClassOf(earlier) != ClassOf(entry))
        {
            string conflict = $"{recording.Name} is also on line {earlier.Row.Line}, with other values";
            throw row.Error($"{conflict}; keep one of the lines");
        }
    }

    private string? ClassOf(Entry entry)
    {
        var columns = _layout.OtherColumns.Where(other =>
            _target is not null && TextTable.SameName(other.Name, _target)
        );
        return columns.Select(other => CellAt(entry.Row, other.Column)).FirstOrDefault();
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
    private void CheckOneNumberMeansNormal(int column)
    {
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
        var label = _layout.LabelColumn is null ? recording.Label : entry?.Label;
        return recording.With(recording.Name, label, subject, source, CovariatesOf(recording, entry));
    }

    /// <summary>A column of the table replaces its namesake, also for a recording without a line.</summary>
    private Dictionary<string, string> CovariatesOf(Recording recording, Entry? entry)
    {
        bool IsReplaced(string name) => _layout.OtherColumns.Any(other => TextTable.SameName(other.Name, name));

        var covariates = recording.Covariates.Where(known => !IsReplaced(known.Key)).ToDictionary();
        foreach (var (column, name) in _layout.OtherColumns)
            covariates[name] = entry is null ? "" : CellAt(entry.Row, column);
        return covariates;
    }

    /// <summary>What one line says of a recording.</summary>
    private sealed record Entry(TextRow Row, Label? Label, string? Subject, string? Source)
    {
        public bool AgreesWith(Entry other) =>
            Label == other.Label && Subject == other.Subject && Source == other.Source;
    }
}
