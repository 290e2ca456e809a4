namespace Pcg;

/// <summary>What the online appendix of Liu et al. (2016) says of one record.</summary>
internal sealed record PhysioNetAppendix(string? Diagnosis, string Subject, IReadOnlyDictionary<string, string> Details)
{
    private const string NameHeader = "Challenge record name";

    /// <summary>The columns about the person and the setting. The others are names, findings and noises.</summary>
    private static readonly string[] CovariateHeaders =
    [
        "Gender",
        "Age (year)",
        "Height (m)",
        "Weight (kg)",
        "BMI",
        "Smoker",
        "Transducer site on body",
        "Recording state",
    ];

    public IReadOnlyDictionary<string, string> Covariates =>
        Details.Where(cell => CovariateHeaders.Contains(cell.Key)).ToDictionary();

    /// <summary>By the records' names. Of two rows for one record, the first counts.</summary>
    public static Dictionary<string, PhysioNetAppendix> Read(string path)
    {
        var table = TextTable.Read(path).BelowHeader(NameHeader);
        var columns = new Columns(table);
        var byName = new Dictionary<string, PhysioNetAppendix>(StringComparer.Ordinal);
        foreach (var row in table.Rows)
        {
            string name = row[columns.Name];
            if (name == "" || byName.ContainsKey(name))
                continue;

            char source = name[0];
            string key = KeyWithinSource(source, row, columns);
            string subject = key == "" ? name : $"{source}-{key}";
            byName[name] = new PhysioNetAppendix(CommonName(row[columns.Diagnosis]), subject, table.DetailsOf(row));
        }

        return byName;
    }

    /// <summary>
    /// Each source marks its people in its own way, or not at all. In a, one key can hold several people; in e, one
    /// person may have several.
    /// </summary>
    private static string KeyWithinSource(char source, TextRow row, Columns columns)
    {
        string originalName = row[columns.OriginalName];
        string rawRecord = row[columns.RawRecord];
        return source switch
        {
            'a' => originalName.Split('S')[0],
            'b' => row[columns.SubjectId],
            'e' when rawRecord != "" => $"{row.LabelAt(columns.Class)?.Word()}-{rawRecord}",
            'f' => originalName.Split('-')[0].Trim(),
            _ => "",
        };
    }

    /// <summary>The sources have several words for healthy, and two for an unspecified disease (MPC).</summary>
    private static string? CommonName(string diagnosis) =>
        diagnosis switch
        {
            "" => null,
            "Controls" => "Normal",
            "Pathologic" => "MPC",
            _ when diagnosis.StartsWith("Normal", StringComparison.Ordinal) => "Normal",
            _ => diagnosis,
        };

    private sealed class Columns(TextTable table)
    {
        public int Name { get; } = table.Column(NameHeader);
        public int OriginalName { get; } = table.Column("Original record name");
        public int Diagnosis { get; } = table.Column("Diagnosis");
        public int Class { get; } = table.Column("Class (-1=normal 1=abnormal)");
        public int SubjectId { get; } = table.Column("Subject ID");
        public int RawRecord { get; } = table.Column("# Raw record");
    }
}
