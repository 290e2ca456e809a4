namespace Pcg;

/// <summary>Which rows of a user's table give labels, and which columns hold what.</summary>
internal sealed record LabelLayout(TextRow[] Rows, int RecordColumn, int? LabelColumn)
{
    // The columns of a table without a header.
    private const int PlainRecordColumn = 0;
    private const int PlainLabelColumn = 1;
    private const int FirstExtraColumn = 2;

    // What a header may call each column. Where it has several of these, the earliest here wins.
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

    public int? SubjectColumn { get; private init; }

    public int? SourceColumn { get; private init; }

    /// <summary>The columns that have a name and none of the roles above.</summary>
    public IReadOnlyList<(int Column, string Name)> OtherColumns { get; private init; } = [];

    public static LabelLayout WithLabels(TextTable table, RecordingFinder finder) =>
        FromHeader(table, needsLabel: true, target: null) ?? WithoutHeader(table, finder);

    public static LabelLayout WithoutLabels(TextTable table, string? target) =>
        FromHeader(table, needsLabel: false, target)
        ?? throw new InputException(table.Path, "no column is named \"record\"; add a header that has one");

    /// <summary>The header is the first row that names a record, and a label if need be; null if none does.</summary>
    private static LabelLayout? FromHeader(TextTable table, bool needsLabel, string? target)
    {
        foreach (var (index, header) in table.Rows.Index())
        {
            int? Named(string[] names) => ColumnNamed(header, names.Where(name => !IsTarget(name)));

            int? labelColumn = needsLabel ? Named(LabelHeaders) : null;
            if (Named(RecordHeaders) is not { } recordColumn || (needsLabel && labelColumn is null))
                continue;

            int? subjectColumn = Named(SubjectHeaders);
            int? sourceColumn = Named(SourceHeaders);
            var below = table.Rows.Skip(index + 1);
            var withoutRepeatedHeaders = below.Where(row => !row.Cells.SequenceEqual(header.Cells));
            return new LabelLayout([.. withoutRepeatedHeaders], recordColumn, labelColumn)
            {
                SubjectColumn = subjectColumn,
                SourceColumn = sourceColumn,
                OtherColumns = ColumnsBesides(header, [recordColumn, labelColumn, subjectColumn, sourceColumn]),
            };
        }

        return null;

        bool IsTarget(string name) => target is not null && TextTable.SameName(name, target);
    }

    private static int? ColumnNamed(TextRow header, IEnumerable<string> names)
    {
        foreach (string name in names)
        {
            int column = Array.FindIndex(header.Cells, cell => TextTable.SameName(cell, name));
            if (column >= 0)
                return column;
        }

        return null;
    }

    /// <summary>Of two with one name, the first counts.</summary>
    private static (int Column, string Name)[] ColumnsBesides(TextRow header, int?[] taken)
    {
        var free = Enumerable.Range(0, header.Cells.Length).Where(column => !taken.Contains(column));
        var named = free.Select(column => (Column: column, Name: header[column])).Where(column => column.Name != "");
        return [.. named.DistinctBy(column => column.Name)];
    }

    /// <summary>The first two columns are the record and its label, from the first line that has either.</summary>
    private static LabelLayout WithoutHeader(TextTable table, RecordingFinder finder)
    {
        TextRow[] rows = [.. table.Rows.SkipWhile(row => IsTitle(row, finder))];
        if (rows.FirstOrDefault(NeedsHeader) is { } wide)
        {
            const string Advice = "add one with record, label, and if wanted subject and source";
            throw wide.Error($"there are more than two columns but no header; {Advice}");
        }

        return new LabelLayout(rows, PlainRecordColumn, PlainLabelColumn);
    }

    private static bool IsTitle(TextRow row, RecordingFinder finder)
    {
        if (row[PlainLabelColumn] == "")
            return true;

        bool namesRecording = finder.Find(row[PlainRecordColumn]).Length > 0;
        return !namesRecording && Labels.Parse(row, PlainLabelColumn) is null;
    }

    /// <summary>A third column of 0 or 1, such as the quality in PhysioNet's lists, needs none.</summary>
    private static bool NeedsHeader(TextRow row)
    {
        bool hasExtraCells = !row.Cells.Skip(FirstExtraColumn).All(string.IsNullOrWhiteSpace);
        return hasExtraCells && row.TryNumber(FirstExtraColumn) is not (0 or 1);
    }
}
