using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Figures of feature tables and of what is learnt from them.</summary>
public static class FeaturePlots
{
    /// <summary>Box plots of one column, normal beside abnormal: over all rows, and within each source if there are several.</summary>
    public static Figure Plot(this FeatureTable table, string column)
    {
        var values = table.Column(column);
        var rows = table
            .Rows.Select((row, i) => (row.Source, row.Label, Value: values[i]))
            .Where(row => row.Value.HasValue)
            .ToArray();
        bool bySource = rows.Select(row => row.Source).Distinct().Count() > 1;
        var canvas = new Canvas(table.IsSimulated ? $"{column} (simulated)" : column);
        var panel = canvas.Panel("Source", column, x: new { type = "category" });
        foreach (var group in rows.GroupBy(row => row.Label).OrderBy(group => group.Key))
        {
            var points = group
                .Select(row => (Place: "all", row.Value))
                .Concat(group.Where(_ => bySource).Select(row => (Place: row.Source ?? "none", row.Value)))
                .ToArray();
            panel.Add(
                group.Key?.Word() ?? "no label",
                new
                {
                    type = "box",
                    x = points.Select(point => PlotlyText.Of(point.Place)),
                    y = points.Select(point => point.Value),
                    marker = new { color = group.Key is { } label ? Palette.At((int)label) : Palette.Grey, size = 3 },
                    line = new { width = 1.5 },
                }
            );
        }

        return canvas.ToFigure(new { boxmode = "group" });
    }

    /// <summary>One column against another, a dot for each row that has both.</summary>
    public static Figure Plot(this FeatureTable table, string xColumn, string yColumn, bool logY = false)
    {
        var canvas = new Canvas($"{yColumn} against {xColumn}{(table.IsSimulated ? " (simulated)" : "")}");
        var panel = canvas.Panel(xColumn, yColumn, y: new { type = logY ? "log" : "linear" });
        foreach (
            var rows in table
                .Rows.Zip(table.Column(xColumn), table.Column(yColumn))
                .Where(row => row is (_, not null, not null))
                .GroupBy(row => row.First.Label)
                .OrderBy(rows => rows.Key)
        )
        {
            panel.Points(
                rows.Key?.Word() ?? "no label",
                [.. rows.Select(row => (row.Second!.Value, row.Third!.Value, row.First.Record))],
                rows.Key is { } label ? Palette.At((int)label) : Palette.Grey,
                size: 4
            );
        }

        return canvas.ToFigure();
    }

    /// <summary>Each candidate's balanced accuracy and abnormal F1 in cross-validation, best first.</summary>
    public static Figure Plot(this TunedClassifier tuned)
    {
        Trial[] trials = [.. tuned.Trials.OrderByDescending(trial => trial.Validation.BalancedAccuracy)];
        var canvas = new Canvas(
            "Tuning: scores in cross-validation, best first",
            columns: 2,
            panelHeight: 40 + (19 * trials.Length)
        );
        (string Name, Func<ConfusionMatrix, double?> Of)[] metrics =
        [
            ("Balanced accuracy", m => m.BalancedAccuracy),
            ("F1 of abnormal", m => m.F1(Label.Abnormal)),
        ];
        foreach (var (column, metric) in metrics.Index())
        {
            var names = new
            {
                tickvals = Enumerable.Range(0, trials.Length),
                ticktext = trials.Select(trial => PlotlyText.Of(trial.Learner.Name)),
                showticklabels = column == 0,
                autorange = "reversed",
            };
            var panel = canvas.Panel(metric.Name, null, column: column, y: names);
            var points = trials
                .Select((trial, place) => (metric.Of(trial.Validation) ?? 0, (double)place, trial.Learner.Name))
                .ToArray();
            panel.Points(null, points[1..], Palette.Blue);
            panel.Points(column == 0 ? "Chosen" : null, points[..1], Palette.Vermilion, "diamond", 11);
        }

        return canvas.ToFigure();
    }
}
