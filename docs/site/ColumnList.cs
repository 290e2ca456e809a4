using Pcg.Charts;
using Pcg.Studies;

namespace Pcg.Site;

/// <summary>
/// Every feature column by name, for the search to find. That is too long a page to keep in the clone.
/// </summary>
internal static class ColumnList
{
    public static void Write()
    {
        const string Opening = "# Every column\n\n[Feature columns](~/docs/columns.md) has the same in short.\n\n";
        var sections = FeatureCatalog.All.Select(set => $"## `{set.Name}`\n\n{set.Descriptions.ToTable()}\n");
        File.WriteAllText(Path.Combine(Folders.Stage, "every-column.md"), Opening + string.Concat(sections));
    }
}
