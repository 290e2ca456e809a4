namespace Pcg;

/// <summary>What the online appendix of Liu et al. (2016) says of one record.</summary>
internal sealed record PhysioNetAppendix(string? Diagnosis, string Subject, IReadOnlyDictionary<string, string> Details)
{
    private const string NameColumn = "Challenge record name";

    public static Dictionary<string, PhysioNetAppendix> Read(string path)
    {
        var table = TextTable.Read(path).BelowHeader(NameColumn);
        int name = table.Column(NameColumn),
            original = table.Column("Original record name"),
            diagnosis = table.Column("Diagnosis");
        int label = table.Column("Class (-1=normal 1=abnormal)"),
            subject = table.Column("Subject ID"),
            raw = table.Column("# Raw record");

        // Each source marks its people in its own way. In a, one key can hold several people; in e, one person may have several.
        string GroupKey(TextRow row) =>
            row[name][0] switch
            {
                'a' => row[original].Split('S')[0],
                'b' => row[subject],
                'e' when row[raw] != "" => $"{row.LabelAt(label)?.Word()}-{row[raw]}",
                'f' => row[original].Split('-')[0].Trim(),
                _ => "",
            };

        return table
            .Rows.Where(row => row[name] != "")
            .DistinctBy(row => row[name])
            .ToDictionary(
                row => row[name],
                row => new PhysioNetAppendix(
                    CommonName(row[diagnosis]),
                    GroupKey(row) is { Length: > 0 } key ? $"{row[name][0]}-{key}" : row[name],
                    table.DetailsOf(row)
                ),
                StringComparer.Ordinal
            );
    }

    /// <summary>The sources have several words for healthy, and two for an unspecified disease (MPC).</summary>
    private static string? CommonName(string diagnosis) =>
        diagnosis switch
        {
            "" => null,
            "Controls" => "Normal",
            "Pathologic" => "MPC",
            _ => diagnosis.StartsWith("Normal", StringComparison.Ordinal) ? "Normal" : diagnosis,
        };
}
