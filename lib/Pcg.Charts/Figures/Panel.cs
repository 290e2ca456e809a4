using System.Runtime.InteropServices;

namespace Pcg.Charts;

/// <summary>One pair of axes on a <see cref="Canvas"/>.</summary>
internal sealed record Panel(Canvas Canvas, string XAxis, string YAxis)
{
    /// <summary>A longer line is drawn as the least and greatest value of each stretch, which looks the same until zoomed far in.</summary>
    private const int MaxPoints = 24_000;

    /// <summary>Adds a trace. It is in the legend if it has a name.</summary>
    public void Add(string? name, object trace) =>
        Canvas.AddTrace(
            new
            {
                xaxis = XAxis,
                yaxis = YAxis,
                name = PlotlyText.Of(name ?? ""),
                showlegend = name is not null,
            },
            trace
        );

    /// <summary>A line through equally spaced values.</summary>
    public void Line(
        ReadOnlySpan<double> values,
        double x0,
        double dx,
        string colour,
        string? name = null,
        double width = 1
    )
    {
        int stretch = values.Length <= MaxPoints ? 1 : ((2 * values.Length) + MaxPoints - 1) / MaxPoints;
        float[] points = [.. values.ToArray().Chunk(stretch).SelectMany(Outline).Select(value => (float)value)];
        IEnumerable<double> Outline(double[] part) =>
            stretch == 1 ? part
            : part[0] <= part[^1] ? [part.Min(), part.Max()]
            : [part.Max(), part.Min()];

        Add(
            name,
            new
            {
                type = "scatter",
                mode = "lines",
                x0,
                dx = stretch == 1 ? dx : dx * stretch / 2,
                y = new { dtype = "f4", bdata = Convert.ToBase64String(MemoryMarshal.AsBytes(points.AsSpan())) },
                line = new { color = colour, width },
                hovertemplate = "%{x:.4~f}: %{y:.3g}<extra></extra>",
            }
        );
    }

    public void Line(Signal signal, string colour, string? name = null, double startSeconds = 0) =>
        Line(signal.Samples, startSeconds, 1 / signal.RateHz, colour, name);

    /// <summary>Marks points, each with a text to show under the pointer.</summary>
    public void Points(
        string? name,
        IReadOnlyList<(double X, double Y, string Text)> points,
        string colour,
        string symbol = "circle",
        int size = 9
    ) =>
        Add(
            name,
            new
            {
                type = "scatter",
                mode = "markers",
                x = points.Select(point => point.X),
                y = points.Select(point => point.Y),
                hovertext = points.Select(point => PlotlyText.Of(point.Text)),
                hoverinfo = "x+y+text",
                marker = new
                {
                    color = colour,
                    symbol,
                    size,
                },
            }
        );

    /// <summary>Power against time and frequency, a row for each bin, in decibels below <paramref name="peak"/>.</summary>
    public void Decibels(
        IEnumerable<double[]> rows,
        double peak,
        int floor,
        double startSeconds,
        double stepSeconds,
        double binHz
    ) =>
        Add(
            null,
            new
            {
                type = "heatmap",
                z = rows.Select(row => row.Select(power => (int)Math.Clamp(10 * Math.Log10(power / peak), floor, 0))),
                x0 = startSeconds,
                dx = stepSeconds,
                y0 = 0,
                dy = binHz,
                colorscale = "Viridis",
                zsmooth = "fast",
                colorbar = new
                {
                    title = new { text = "dB", side = "right" },
                    thickness = 12,
                    outlinewidth = 0,
                },
                hovertemplate = "%{x:.2f} s, %{y:.0f} Hz: %{z} dB<extra></extra>",
            }
        );

    /// <summary>Writes a line of text above the panel.</summary>
    public void Heading(string text) =>
        Canvas.AddAnnotation(
            new
            {
                text = PlotlyText.Of(text),
                xref = $"{XAxis} domain",
                yref = $"{YAxis} domain",
                x = 0,
                y = 1,
                xanchor = "left",
                yanchor = "bottom",
                showarrow = false,
            }
        );
}
