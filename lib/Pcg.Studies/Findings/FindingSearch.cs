namespace Pcg.Studies;

/// <summary>Picks findings out of a study's list.</summary>
public static class FindingSearch
{
    /// <summary>Those of one table.</summary>
    public static IEnumerable<Finding> InTable(this IEnumerable<Finding> findings, string table) =>
        findings.Where(finding => finding.Table == table);

    /// <summary>Those that were put <see cref="Finding.Under"/> a variant, without its name in their columns.</summary>
    public static IEnumerable<Finding> InVariant(this IEnumerable<Finding> findings, string variant)
    {
        string prefix = $"{variant}: ";
        return findings
            .Where(finding => finding.Column.StartsWith(prefix, StringComparison.Ordinal))
            .Select(finding => finding.InColumn(finding.Column[prefix.Length..]));
    }

    /// <summary>The one in a cell.</summary>
    /// <exception cref="PcgException">There is none, or more than one.</exception>
    public static Finding At(this IEnumerable<Finding> findings, string table, string row, string column)
    {
        Finding[] found = [.. findings.InTable(table).Where(finding => finding.Row == row && finding.Column == column)];
        return found is [var only]
            ? only
            : throw new PcgException(
                $"table {table} has {Text.Count(found.Length, "finding")} at \"{row}\", \"{column}\""
            );
    }
}
