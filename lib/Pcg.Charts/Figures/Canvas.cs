using System.Text.Json;
using System.Text.Json.Nodes;

namespace Pcg.Charts;

/// <summary>
/// Lays out a grid of panels as Plotly's JSON. It writes that directly, since Plotly.NET can neither pack samples as
/// binary nor start without a pause of its own. Settings are anonymous objects with Plotly's own names.
/// </summary>
/// <param name="title">The figure's title.</param>
/// <param name="rows">Panels down.</param>
/// <param name="columns">Panels across.</param>
/// <param name="panelHeight">Each panel's height in pixels.</param>
/// <param name="rowGap">Pixels between rows. Rows that share a time axis need few.</param>
internal sealed class Canvas(string title, int rows = 1, int columns = 1, int panelHeight = 260, int rowGap = 70)
{
    private const int TopMarginPixels = 70;
    private const int BottomMarginPixels = 50;

    private static readonly object Margin = new
    {
        l = 70,
        r = 20,
        t = TopMarginPixels,
        b = BottomMarginPixels,
    };

    private static readonly object Font = new
    {
        family = "system-ui, Segoe UI, Roboto, sans-serif",
        size = 12,
        color = Palette.Ink,
    };

    private static readonly object LegendAboveThePanels = new
    {
        orientation = "h",
        x = 1,
        xanchor = "right",
        y = 1,
        yanchor = "bottom",
        bgcolor = "rgba(0,0,0,0)",
    };

    private readonly JsonArray _traces = [];
    private readonly JsonArray _shapes = [];
    private readonly JsonArray _annotations = [];
    private readonly JsonObject _axes = [];

    /// <summary>As a share of the width. Two wide panels each have a y axis with a title.</summary>
    private double ColumnGap => columns == 2 ? 0.11 : 0.06;

    private int GridHeightPixels => (rows * (panelHeight + rowGap)) - rowGap;

    /// <summary>A canvas with as many rows as its panels need. <see cref="PanelAt"/> opens them.</summary>
    public static Canvas Grid(string title, int panels, int maxColumns, int panelHeight, int rowGap)
    {
        int columns = Math.Min(panels, maxColumns);
        int rows = ((panels - 1) / columns) + 1;
        return new Canvas(title, rows, columns, panelHeight, rowGap);
    }

    /// <summary>Plotly calls the x axes of the panels x, x2, x3 and so on.</summary>
    public static string XAxisOf(int index) => $"x{AxisSuffix(index)}";

    public bool IsInFirstColumn(int index) => index % columns == 0;

    /// <summary>Opens a panel by its index, counted from 0 along each row in turn.</summary>
    public Panel PanelAt(int index, string? xTitle, string? yTitle, object? x = null, object? y = null) =>
        Panel(xTitle, yTitle, row: index / columns, column: index % columns, x, y);

    /// <summary>
    /// Opens the panel at a place in the grid. <paramref name="x"/> and <paramref name="y"/> add Plotly's axis
    /// settings.
    /// </summary>
    public Panel Panel(string? xTitle, string? yTitle, int row = 0, int column = 0, object? x = null, object? y = null)
    {
        // The panel's edges, as shares of the grid from its bottom left corner.
        double width = (1 - ((columns - 1) * ColumnGap)) / columns;
        double left = column * (width + ColumnGap);
        double right = left + width;
        double top = 1 - ((double)row * (panelHeight + rowGap) / GridHeightPixels);
        double bottom = top - ((double)panelHeight / GridHeightPixels);

        string suffix = AxisSuffix((row * columns) + column);
        var panel = new Panel(this, $"x{suffix}", $"y{suffix}");
        _axes[$"xaxis{suffix}"] = Merged(Axis(xTitle, anchor: panel.YAxis, left, right), x);
        _axes[$"yaxis{suffix}"] = Merged(Axis(yTitle, anchor: panel.XAxis, bottom, top), y);
        return panel;
    }

    public void AddTrace(params object?[] parts) => _traces.Add(Merged(parts));

    public void AddShape(object shape) => _shapes.Add(Merged(shape));

    public void AddAnnotation(object annotation) => _annotations.Add(Merged(annotation));

    /// <param name="layout">Settings of Plotly's layout that replace the usual ones, or add to them.</param>
    public Figure ToFigure(object? layout = null)
    {
        var heading = new
        {
            text = PlotlyText.Of(title),
            x = 0,
            xref = "paper",
            y = 1,
            yanchor = "top",
            pad = new { t = 14 },
            font = new { size = 15 },
        };
        var usualLayout = new
        {
            title = heading,
            height = TopMarginPixels + GridHeightPixels + BottomMarginPixels,
            margin = Margin,
            font = Font,
            showlegend = true,
            legend = LegendAboveThePanels,
            shapes = _shapes,
            annotations = _annotations,
        };
        var figure = new { data = _traces, layout = Merged(_axes, usualLayout, layout) };
        return new Figure(Merged(figure));
    }

    private static string AxisSuffix(int index) => index == 0 ? "" : Text.Number(index + 1);

    private static object Axis(string? name, string anchor, double from, double to) =>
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
        };

    /// <summary>The properties of all parts in one object. A later part wins.</summary>
    private static JsonObject Merged(params object?[] parts)
    {
        var merged = new JsonObject();
        foreach (object part in parts.OfType<object>())
        {
            var properties = JsonSerializer.SerializeToNode(part)!.AsObject();
            foreach (var (name, value) in properties)
                merged[name] = value?.DeepClone();
        }

        return merged;
    }
}
