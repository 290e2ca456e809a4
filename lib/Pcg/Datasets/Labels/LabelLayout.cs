namespace Pcg;

/// <summary>Which rows of a user's table give labels, and which columns hold what.</summary>
internal sealed record LabelLayout(TextRow[] Rows, int RecordColumn, int LabelColumn)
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

    public static LabelLayout Of(TextTable table, RecordingFinder finder) =>
        FromHeader(table) ?? WithoutHeader(table, finder);

    /// <summary>The header is the first row that names a record and a label; null if none does.</summary>
    private static LabelLayout? FromHeader(TextTable table)
    {
        foreach (var (index, header) in table.Rows.Index())
        {
            if (ColumnNamed(header, RecordHeaders) is not { } recordColumn)
                continue;
            if (ColumnNamed(header, LabelHeaders) is not { } labelColumn)
                continue;

            var below = table.Rows.Skip(index + 1);
            var withoutRepeatedHeaders = below.Where(row => !row.Cells.SequenceEqual(header.Cells));
            return new LabelLayout([.. withoutRepeatedHeaders], recordColumn, labelColumn)
            {
                SubjectColumn = ColumnNamed(header, SubjectHeaders),
                SourceColumn = ColumnNamed(header, SourceHeaders),
            };
        }

        return null;
    }

    private static int? ColumnNamed(TextRow header, string[] names)
    {
        foreach (string name in names)
        {
            int column = Array.FindIndex(header.Cells, cell => TextTable.SameName(cell, name));
            if (column >= 0)
                return column;
        }

        return null;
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
