namespace Pcg.Charts;

/// <summary>Figures of any numbers.</summary>
public static class CurvePlots
{
    private static readonly string[] Dashes = ["solid", "dash", "dot", "dashdot"];

    /// <summary>A line for each series through its points, in a small panel for each group. A series keeps its colour and dashes in every panel.</summary>
    public static Figure Plot(
        this IEnumerable<(string Group, string Series, double X, double Y)> points,
        string xTitle,
        string yTitle
    )
    {
        var groups = points.GroupBy(point => point.Group).ToArray();
        List<string> names = [.. groups.SelectMany(group => group.Select(point => point.Series)).Distinct()];
        int columns = Math.Min(Require.AtLeast(groups.Length, 1), 4);
        var canvas = new Canvas(
            $"{yTitle} against {xTitle}",
            ((groups.Length - 1) / columns) + 1,
            columns,
            panelHeight: groups.Length == 1 ? 260 : 170,
            rowGap: 80
        );
        var inLegend = new HashSet<string>();
        foreach (var (i, group) in groups.Index())
        {
            var panel = canvas.Panel(
                xTitle,
                i % columns == 0 ? yTitle : null,
                i / columns,
                i % columns,
                y: new { matches = i > 0 ? "y" : null }
            );
            panel.Heading(group.Key);
            foreach (var series in group.GroupBy(point => point.Series))
            {
                int style = names.IndexOf(series.Key);
                panel.Add(
                    series.Key != "" && inLegend.Add(series.Key) ? series.Key : null,
                    new
                    {
                        type = "scatter",
                        mode = series.Count() > 30 ? "lines" : "lines+markers",
                        x = series.Select(point => point.X),
                        y = series.Select(point => point.Y),
                        legendgroup = $"{style}",
                        line = new
                        {
                            color = Palette.At(style),
                            dash = Dashes[style % Dashes.Length],
                            width = 1.8,
                        },
                        marker = new { size = 4 },
                    }
                );
            }
        }

        return canvas.ToFigure(
            groups.Length == 1
                ? null
                : new
                {
                    legend = new
                    {
                        orientation = "h",
                        x = 1,
                        xanchor = "right",
                        y = 1,
                        yref = "container",
                        yanchor = "top",
                    },
                }
        );
    }

    /// <summary>A line for each series through its points.</summary>
    public static Figure Plot(
        this IEnumerable<(string Series, double X, double Y)> points,
        string xTitle,
        string yTitle
    ) => points.Select(point => ("", point.Series, point.X, point.Y)).Plot(xTitle, yTitle);
}
