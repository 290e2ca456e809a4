namespace Pcg.Charts;

/// <summary>Sets published numbers on the spread of ours over splits or draws.</summary>
public static class SpreadPlot
{
    /// <summary>A row for each name, with a dot for each of our values and a diamond for the published one.</summary>
    public static Figure Of(
        string title,
        string xTitle,
        IReadOnlyList<(string Name, double[] Ours, double? Published)> rows
    )
    {
        Require.AtLeast(rows.Count, 1);
        var canvas = new Canvas(title, panelHeight: 20 + (36 * rows.Count));
        var names = new
        {
            tickvals = Enumerable.Range(0, rows.Count),
            ticktext = rows.Select(row => PlotlyText.Of(row.Name)),
            range = new[] { rows.Count - 0.5, -0.5 },
        };
        var panel = canvas.Panel(xTitle, null, y: names);

        // Each draw has its own height within the row, so that equal values do not hide each other.
        panel.Points(
            "Ours",
            [
                .. rows.SelectMany(
                    (row, place) =>
                        row.Ours.Select(
                            (value, i) =>
                                (
                                    Math.Round(value, 4),
                                    Math.Round(place + (0.6 * (((i + 0.5) / row.Ours.Length) - 0.5)), 3),
                                    ""
                                )
                        )
                ),
            ],
            Palette.Blue,
            size: rows.Max(row => row.Ours.Length) > 50 ? 3 : 6
        );
        panel.Points(
            "Published",
            [
                .. rows.Index()
                    .Where(row => row.Item.Published.HasValue)
                    .Select(row => (row.Item.Published!.Value, (double)row.Index, row.Item.Name)),
            ],
            Palette.Vermilion,
            "diamond",
            12
        );
        return canvas.ToFigure();
    }
}
