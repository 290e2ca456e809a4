namespace Pcg.Charts;

/// <summary>Values with their intervals, a row for each name and a panel for each group.</summary>
public static class IntervalPlot
{
    /// <summary><paramref name="reference"/> is drawn as a line: the value of no effect.</summary>
    public static Figure Of(
        string title,
        string xTitle,
        double reference,
        IReadOnlyList<(string Group, string Name, double Value, double Low, double High)> items
    )
    {
        List<string> names = [.. items.Select(item => item.Name).Distinct()];
        var groups = items.GroupBy(item => item.Group).ToArray();
        var canvas = new Canvas(title, columns: Math.Max(1, groups.Length), panelHeight: 30 + (21 * names.Count));
        foreach (var (column, group) in groups.Index())
        {
            var rows = new
            {
                tickvals = Enumerable.Range(0, names.Count),
                ticktext = names.Select(name => PlotlyText.Of(name.Length > 44 ? $"{name[..26]}…{name[^17..]}" : name)),
                showticklabels = column == 0,
                range = new[] { names.Count - 0.5, -0.5 },
            };
            var panel = canvas.Panel(
                xTitle,
                null,
                column: column,
                x: new { matches = column > 0 ? "x" : null },
                y: rows
            );
            panel.Heading(group.Key);
            canvas.AddShape(
                new
                {
                    type = "line",
                    xref = panel.XAxis,
                    yref = "paper",
                    x0 = reference,
                    x1 = reference,
                    y0 = 0,
                    y1 = 1,
                    line = new
                    {
                        color = Palette.Grey,
                        dash = "dot",
                        width = 1,
                    },
                }
            );
            panel.Add(
                null,
                new
                {
                    type = "scatter",
                    mode = "markers",
                    x = group.Select(item => item.Value),
                    y = group.Select(item => names.IndexOf(item.Name)),
                    error_x = new
                    {
                        array = group.Select(item => item.High - item.Value),
                        arrayminus = group.Select(item => item.Value - item.Low),
                        width = 0,
                        color = Palette.Blue,
                    },
                    marker = new { color = Palette.Blue, size = 7 },
                    hoverinfo = "x",
                }
            );
        }

        return canvas.ToFigure();
    }
}
