namespace Pcg;

/// <summary>
/// The columns of a stored <see cref="FeatureTable"/>. The keys, which hold text, come before the features.
/// </summary>
internal static class TableColumns
{
    public const string Record = "record";
    public const string Source = "source";
    public const string Subject = "subject";
    public const string Label = "label";
    public const string Status = "status";

    public static IReadOnlyList<string> Keys { get; } = [Record, Source, Subject, Label, Status];

    /// <summary>A row's cell in each of the <see cref="Keys"/>.</summary>
    public static string?[] KeysOf(FeatureRow row) =>
        [row.Record, row.Source, row.Subject, row.Label?.Word(), row.Status];

    /// <summary>The first name that comes more than once; null if none does.</summary>
    public static string? FirstRepeated(IEnumerable<string> names)
    {
        foreach (var (name, count) in names.CountBy(name => name))
        {
            if (count > 1)
                return name;
        }

        return null;
    }
}
