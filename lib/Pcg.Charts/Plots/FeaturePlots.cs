using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Figures of feature tables and of what is learnt from them.</summary>
public static class FeaturePlots
{
    /// <summary>
    /// Box plots of one column, normal beside abnormal: over all rows, and within each source if there are several.
    /// </summary>
    public static Figure Plot(this FeatureTable table, string column)
    {
        var values = new List<FeatureValue>();
        foreach (var (row, cell) in table.Rows.Zip(table.Column(column)))
        {
            if (cell is { } value)
                values.Add(new FeatureValue(row.Source, row.Label, value));
        }

        bool hasSeveralSources = values.DistinctBy(value => value.Source).Count() > 1;
        var canvas = new Canvas(Titles.For(table, column));
        var panel = canvas.Panel("Source", column, x: new { type = "category" });
        foreach (var ofLabel in values.GroupBy(value => value.Label).OrderBy(group => group.Key))
        {
            // Every value counts in the box "all", and once more in the box of its source.
            var boxed = ofLabel.Select(value => value with { Source = "all" }).ToList();
            if (hasSeveralSources)
                boxed.AddRange(ofLabel);
            panel.Add(NameOf(ofLabel.Key), BoxesBySource(boxed, Palette.Of(ofLabel.Key)));
        }

        return canvas.ToFigure(new { boxmode = "group" });
    }

    /// <summary>One column against another, a dot for each row that has both.</summary>
    public static Figure Plot(this FeatureTable table, string xColumn, string yColumn, bool logY = false)
    {
        var canvas = new Canvas(Titles.For(table, $"{yColumn} against {xColumn}"));
        var panel = canvas.Panel(xColumn, yColumn, y: new { type = logY ? "log" : "linear" });

        var records = new List<(Label? Label, Dot Dot)>();
        foreach (var (row, x, y) in table.Rows.Zip(table.Column(xColumn), table.Column(yColumn)))
        {
            if (x.HasValue && y.HasValue)
                records.Add((row.Label, new Dot(x.Value, y.Value, row.Record)));
        }

        var dotsByLabel = records.GroupBy(record => record.Label, record => record.Dot);
        foreach (var dots in dotsByLabel.OrderBy(group => group.Key))
            panel.Dots(NameOf(dots.Key), [.. dots], Palette.Of(dots.Key), size: 4);
        return canvas.ToFigure();
    }

    /// <summary>Each candidate's balanced accuracy and abnormal F1 in cross-validation, best first.</summary>
    public static Figure Plot(this TunedClassifier tuned)
    {
        Trial[] trials = [.. tuned.Trials.OrderByDescending(trial => trial.Validation.BalancedAccuracy)];
        int panelHeight = 40 + (19 * trials.Length);
        var canvas = new Canvas("Tuning: scores in cross-validation, best first", columns: 2, panelHeight: panelHeight);
        AddTrials(canvas, column: 0, trials, "Balanced accuracy", scores => scores.BalancedAccuracy);
        AddTrials(canvas, column: 1, trials, "F1 of abnormal", scores => scores.F1(Label.Abnormal));
        return canvas.ToFigure();
    }

    private static string NameOf(Label? label) => label?.Word() ?? "no label";

    private static object BoxesBySource(List<FeatureValue> values, string colour) =>
        new
        {
            type = "box",
            x = values.Select(value => PlotlyText.Of(value.Source ?? "none")),
            y = values.Select(value => value.Number),
            marker = new { color = colour, size = 3 },
            line = new { width = 1.5 },
        };

    /// <summary>A panel with a row for each trial. The first is marked as the chosen one.</summary>
    private static void AddTrials(
        Canvas canvas,
        int column,
        Trial[] trials,
        string metricName,
        Func<ConfusionMatrix, double?> metric
    )
    {
        var nameAxis = new
        {
            tickvals = Enumerable.Range(0, trials.Length),
            ticktext = trials.Select(trial => PlotlyText.Of(trial.Learner.Name)),
            showticklabels = column == 0,
            autorange = "reversed",
        };
        var panel = canvas.Panel(metricName, yTitle: null, column: column, y: nameAxis);

        Dot DotOf(Trial trial, int row) => new(metric(trial.Validation) ?? 0, row, trial.Learner.Name);
        Dot[] dots = [.. trials.Select(DotOf)];
        panel.Dots(name: null, dots[1..], Palette.Blue);
        panel.Dots(column == 0 ? "Chosen" : null, dots[..1], Palette.Vermilion, "diamond", size: 11);
    }

    private sealed record FeatureValue(string? Source, Label? Label, double Number);
}
