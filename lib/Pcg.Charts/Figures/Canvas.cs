using System.Text.Json;
using System.Text.Json.Nodes;

namespace Pcg.Charts;

/// <summary>
/// Lays out a grid of panels as Plotly's JSON. It writes that directly, since Plotly.NET can neither pack samples as binary
/// nor start without a pause of its own.
/// </summary>
/// <param name="title">The figure's title.</param>
/// <param name="rows">Panels down.</param>
/// <param name="columns">Panels across.</param>
/// <param name="panelHeight">Each panel's height in pixels.</param>
/// <param name="rowGap">Pixels between rows. Rows that share a time axis need few.</param>
internal sealed class Canvas(string title, int rows = 1, int columns = 1, int panelHeight = 260, int rowGap = 70)
{
    private const int Top = 70,
        Bottom = 50;

    private readonly JsonArray _traces = [],
        _shapes = [],
        _annotations = [];
    private readonly JsonObject _settings = [];

    /// <summary>As a share of the width. Two wide panels each have a y axis with a title.</summary>
    private double ColumnGap => columns == 2 ? 0.11 : 0.06;

    private int PlotHeight => (rows * (panelHeight + rowGap)) - rowGap;

    /// <summary>Opens the panel at a place in the grid. <paramref name="x"/> and <paramref name="y"/> add Plotly's axis settings.</summary>
    public Panel Panel(string? xTitle, string? yTitle, int row = 0, int column = 0, object? x = null, object? y = null)
    {
        int number = (row * columns) + column + 1;
        string suffix = number == 1 ? "" : Text.Number(number);
        double width = (1 - ((columns - 1) * ColumnGap)) / columns,
            left = column * (width + ColumnGap),
            top = 1 - ((double)row * (panelHeight + rowGap) / PlotHeight);
        _settings[$"xaxis{suffix}"] = Axis(xTitle, $"y{suffix}", left, left + width, x);
        _settings[$"yaxis{suffix}"] = Axis(yTitle, $"x{suffix}", top - ((double)panelHeight / PlotHeight), top, y);
        return new Panel(this, $"x{suffix}", $"y{suffix}");
    }

    public void AddTrace(params object?[] parts) => _traces.Add(Merged(parts));

    public void AddShape(object shape) => _shapes.Add(Merged(shape));

    public void AddAnnotation(object annotation) => _annotations.Add(Merged(annotation));

    public Figure ToFigure(object? layout = null) =>
        new(
            Merged(
                new
                {
                    data = _traces,
                    layout = Merged(
                        _settings,
                        new
                        {
                            title = new
                            {
                                text = PlotlyText.Of(title),
                                x = 0,
                                xref = "paper",
                                y = 1,
                                yanchor = "top",
                                pad = new { t = 14 },
                                font = new { size = 15 },
                            },
                            height = Top + PlotHeight + Bottom,
                            margin = new
                            {
                                l = 70,
                                r = 20,
                                t = Top,
                                b = Bottom,
                            },
                            font = new
                            {
                                family = "system-ui, Segoe UI, Roboto, sans-serif",
                                size = 12,
                                color = Palette.Ink,
                            },
                            showlegend = true,
                            legend = new
                            {
                                orientation = "h",
                                x = 1,
                                xanchor = "right",
                                y = 1,
                                yanchor = "bottom",
                                bgcolor = "rgba(0,0,0,0)",
                            },
                            shapes = _shapes,
                            annotations = _annotations,
                        },
                        layout
                    ),
                }
            )
        );

    private static JsonObject Axis(string? name, string anchor, double from, double to, object? more) =>
        Merged(
            new
            {
                title = new
                {
                    text = PlotlyText.Of(name ?? ""),
                    standoff = 8,
                    font = new { size = 12 },
                },
                anchor,
                domain = new[] { Math.Max(0, from), Math.Min(1, to) },
                gridcolor = Palette.Grid,
                zeroline = false,
                automargin = true,
                exponentformat = "e",
            },
            more
        );

    /// <summary>The properties of all parts in one object. A later part wins.</summary>
    private static JsonObject Merged(params object?[] parts)
    {
        var merged = new JsonObject();
        foreach (
            var (name, value) in parts
                .OfType<object>()
                .SelectMany(part => JsonSerializer.SerializeToNode(part)!.AsObject())
        )
        {
            merged[name] = value?.DeepClone();
        }

        return merged;
    }
}
