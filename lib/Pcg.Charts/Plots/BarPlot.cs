namespace Pcg.Charts;

/// <summary>Bars of several measures over the same cases.</summary>
public static class BarPlot
{
    /// <summary>A panel for each measure. An overlay is drawn as a line in each, stretched to that panel's height.</summary>
    public static Figure Of(
        string title,
        string xTitle,
        IReadOnlyList<string> cases,
        IReadOnlyList<(string Name, double[] Values)> measures,
        (string Name, double[] Values)? overlay = null
    )
    {
        Require.AtLeast(measures.Count, 1);
        if (measures.Any(measure => measure.Values.Length > cases.Count))
        {
            throw new ArgumentException(
                $"A measure has more values than the {Text.Count(cases.Count, "case")}.",
                nameof(measures)
            );
        }

        int columns = Math.Min(measures.Count, 3);
        var canvas = new Canvas(
            title,
            ((measures.Count - 1) / columns) + 1,
            columns,
            panelHeight: measures.Count == 1 ? 200 : 130,
            rowGap: 65
        );
        foreach (var (i, (name, values)) in measures.Index())
        {
            var panel = canvas.Panel(xTitle, name, i / columns, i % columns, x: new { type = "category" });
            panel.Add(
                null,
                new
                {
                    type = "bar",
                    x = cases.Select(PlotlyText.Of),
                    y = values,
                    marker = new { color = Palette.Sky },
                }
            );
            if (overlay is var (lineName, line) && line.Max() > 0)
            {
                double farthest = values.MaxBy(Math.Abs);
                panel.Add(
                    i == 0 ? $"{lineName}, scaled" : null,
                    new
                    {
                        type = "scatter",
                        x = cases.Select(PlotlyText.Of),
                        y = line.Select(value =>
                            (farthest < 0 ? farthest : 0) + (Math.Abs(farthest) * value / line.Max())
                        ),
                        hovertext = line.Select(value => Text.Rounded(value, 3)),
                        hoverinfo = "text",
                        line = new { color = Palette.Vermilion },
                    }
                );
            }
        }

        return canvas.ToFigure();
    }
}
