using System.Globalization;
using System.Reflection;
using Pcg.Charts;
using Pcg.Learning;
using Pcg.Studies;
using static Pcg.Charts.Blocks;

namespace Pcg.Notebooks;

/// <summary>How the workbench's values look in a notebook.</summary>
internal static class Views
{
    /// <summary>If the chart script has not run yet, it will find these figures when it does.</summary>
    public static SafeHtml WithFiguresDrawn(SafeHtml html) =>
        SafeHtml.Of($"{html}<script>window.pcgDraw?.();</script>");

    public static SafeHtml Of(Figure figure) => WithFiguresDrawn(figure.ToHtml());

    public static SafeHtml Of(HeartAnalysis analysis)
    {
        var prediction = Model.Shipped.Predict(analysis);
        return SafeHtml.Join(AnalysisPage.Summary(analysis, prediction), Of(analysis.Plot()));
    }

    public static SafeHtml Of(Comparison comparison)
    {
        var leaderboard = WithFiguresDrawn(ComparisonPage.Leaderboard(comparison));
        return SafeHtml.Join(SimulatedNotice(comparison.Table.IsSimulated), leaderboard);
    }

    public static SafeHtml Of(Audit audit) =>
        SafeHtml.Join(SimulatedNotice(audit.Question.Data.IsSimulated), WithFiguresDrawn(AuditPage.Summary(audit)));

    public static SafeHtml Of(StudyResult result) =>
        SafeHtml.Join(SimulatedNotice(result.IsSimulated), FindingTables.Summary(result));

    public static SafeHtml Of(Dataset data)
    {
        var notes = SafeHtml.Join(data.Notes.Select(note => Notice("About the data.", note)));
        var rows = data.GroupBy(recording => recording.Source).Select(CountsOf);
        var counts = Table(["Source", "Records", "Normal", "Abnormal", "Noisy", "Subjects"], rows);
        return SafeHtml.Join(SimulatedNotice(data.IsSimulated), notes, Paragraph(data.ToString()), counts);
    }

    public static SafeHtml Of(FeatureTable table)
    {
        List<SafeHtml> parts = [SimulatedNotice(table.IsSimulated), DeedleViews.OfFrame(table.ToFrame())];
        var problems = table.Problems;
        if (problems.Count > 0)
            parts.Add(Details($"{Text.Count(problems.Count, "warning")} about records", List(problems)));
        return SafeHtml.Join(parts);
    }

    public static SafeHtml Of(ConfusionMatrix scores)
    {
        IEnumerable<string> RowOf(Label label) =>
            Cells(label.Word(), scores.Precision(label), scores.Recall(label), scores.F1(label), scores.Support(label));

        var table = Table(["Class", "Precision", "Recall", "F1", "Support"], Enum.GetValues<Label>().Select(RowOf));
        return SafeHtml.Join(table, Paragraph($"Balanced accuracy: {TextOf(scores.BalancedAccuracy)}"));
    }

    /// <summary>A small result, such as a test's: its properties that are single values.</summary>
    public static SafeHtml Properties(object value)
    {
        var type = value.GetType();
        var properties = type.GetProperties().Where(IsSingleValue);
        var rows = properties.Select(property => Cells(property.Name, property.GetValue(value)));
        return Table([type.Name, "Value"], rows);
    }

    /// <summary>A value in a table: a fraction is rounded, and a whole number is not.</summary>
    public static string TextOf(object? value) =>
        value switch
        {
            null => "",
            double number when !double.IsInteger(number) => Text.Rounded(number),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
        };

    private static IEnumerable<string> Cells(params object?[] values) => values.Select(TextOf);

    private static SafeHtml SimulatedNotice(bool isSimulated) =>
        isSimulated
            ? Notice("Simulated data.", "It shows how the method works, and says nothing about real hearts.")
            : SafeHtml.Empty;

    private static IEnumerable<string> CountsOf(IGrouping<string?, Recording> source)
    {
        int normal = source.Count(recording => recording.Label == Label.Normal);
        int abnormal = source.Count(recording => recording.Label == Label.Abnormal);
        int noisy = source.Count(recording => recording.IsNoisy == true);
        int subjects = source.Select(recording => recording.Subject).OfType<string>().Distinct().Count();
        return Cells(source.Key, source.Count(), normal, abnormal, noisy, subjects);
    }

    private static bool IsSingleValue(PropertyInfo property)
    {
        var type = property.PropertyType;
        bool isIndexer = property.GetIndexParameters().Length > 0;
        bool isSpan = type.IsByRefLike;
        return !isIndexer && !isSpan && (type.IsValueType || type == typeof(string));
    }
}
