using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Results as tables for a manuscript, with the numbers that their reports show.</summary>
public static class PaperTables
{
    private const string Intervals = "with 95 % intervals";

    /// <summary>Each pipeline and baseline under each protocol, best first.</summary>
    public static PaperTable ForPaper(this Comparison comparison)
    {
        var titles = comparison.Protocols.Select(protocol => Titles.Of(comparison, protocol));
        return new PaperTable(["Set", "Learner", .. titles], comparison.Ranked.Select(RowOf))
        {
            Caption = Titles.For(comparison.Table, $"Balanced accuracy on {comparison.Data.Name}, {Intervals}"),
        };

        string[] RowOf(Evaluation ranked)
        {
            var scores = comparison.Protocols.Select(protocol => $"{comparison.Under(ranked, protocol).Headline}");
            return [ranked.Set, ranked.IsBaseline ? "baseline" : ranked.Learner, .. scores];
        }
    }

    /// <summary>Each shortcut, among all recordings and within each source.</summary>
    public static PaperTable ForPaper(this Audit audit)
    {
        var data = audit.Question.Data;
        var rows = audit.Shortcuts.Select(found => new[] { found.Name, found.Source ?? "all", $"{found.Auc}" });
        return new PaperTable(["Shortcut", "Source", "AUC"], rows)
        {
            Caption = Titles.For(data, $"Shortcuts in {data.Name}, where chance is 0.5, {Intervals}"),
        };
    }

    /// <summary>A row for each true class, and a column for each answer.</summary>
    public static PaperTable ForPaper(this ConfusionTable table) => ScoreTables.ConfusionCells(table);

    /// <summary>The 15 features that tell most.</summary>
    public static PaperTable ForPaper(this IEnumerable<ScreenedFeature> screening) => ScreeningTable.Cells(screening);
}
