namespace Pcg.Charts;

/// <summary>Figures of bispectra.</summary>
public static class BispectrumPlots
{
    /// <summary>The magnitude, as a share of its peak.</summary>
    public static Figure Plot(this Bispectrum bispectrum) => Plot([("Bispectrum", bispectrum)], columns: 1);

    /// <summary>Several named bispectra in a grid, each as a share of its own peak, or of the highest if <paramref name="sharedScale"/>.</summary>
    public static Figure Plot(
        this IEnumerable<(string Name, Bispectrum Bispectrum)> bispectra,
        int columns = 4,
        bool sharedScale = false
    )
    {
        var panels = bispectra.ToArray();
        columns = Math.Min(Require.AtLeast(columns, 1), Require.AtLeast(panels.Length, 1));
        var canvas = new Canvas(
            "Bispectral magnitude",
            ((panels.Length - 1) / columns) + 1,
            columns,
            panelHeight: columns > 2 ? 175 : 320,
            rowGap: 75
        );
        double[] peaks = [.. panels.Select(panel => panel.Bispectrum).Select(PeakOf)];
        foreach (var (i, (name, b)) in panels.Index())
        {
            double peak = sharedScale ? peaks.Max() : peaks[i];
            var square = new
            {
                scaleanchor = i == 0 ? "x" : $"x{i + 1}",
                constrain = "domain",
                showgrid = false,
            };
            var panel = canvas.Panel(
                "f1 (Hz)",
                i % columns == 0 ? "f2 (Hz)" : null,
                i / columns,
                i % columns,
                new { constrain = "domain", showgrid = false },
                square
            );
            panel.Heading($"{name}: peak {Text.Rounded(peaks[i], 3)}");
            panel.Add(
                null,
                new
                {
                    type = "heatmap",
                    z = Shares(b, peak),
                    x0 = 0,
                    y0 = 0,
                    dx = b.BinHz,
                    dy = b.BinHz,
                    coloraxis = "coloraxis",
                    hoverongaps = false,
                    hovertemplate = "%{x:.0f} Hz, %{y:.0f} Hz: %{z}<extra></extra>",
                }
            );
        }

        var colorbar = new
        {
            title = new { text = "|B| / peak", side = "right" },
            thickness = 12,
            outlinewidth = 0,
        };
        return canvas.ToFigure(
            new
            {
                coloraxis = new
                {
                    colorscale = "Viridis",
                    cmin = 0,
                    cmax = 1,
                    colorbar,
                },
            }
        );
    }

    /// <summary>The magnitude as a surface that can be turned, as a share of its peak. It needs WebGL.</summary>
    public static Figure PlotSurface(this Bispectrum bispectrum)
    {
        var canvas = new Canvas("Bispectral magnitude", panelHeight: 340);
        double[] hz = [.. Enumerable.Range(0, bispectrum.MaxBin + 1).Select(bin => bin * bispectrum.BinHz)];
        canvas.AddTrace(
            new
            {
                type = "surface",
                x = hz,
                y = hz,
                z = Shares(bispectrum, PeakOf(bispectrum)).Select(row => row.Select(share => share ?? 0)),
                colorscale = "Viridis",
                showscale = false,
            }
        );
        static object Axis(string text) => new { title = new { text } };
        return canvas.ToFigure(
            new
            {
                scene = new
                {
                    xaxis = Axis("f1 (Hz)"),
                    yaxis = Axis("f2 (Hz)"),
                    zaxis = Axis("|B| / peak"),
                    camera = new
                    {
                        eye = new
                        {
                            x = 1.5,
                            y = 1.1,
                            z = 0.7,
                        },
                        center = new { z = -0.2 },
                    },
                },
                margin = new
                {
                    l = 0,
                    r = 0,
                    t = 40,
                    b = 0,
                },
            }
        );
    }

    /// <summary>The magnitude as contours, as a share of its peak.</summary>
    public static Figure PlotContours(this Bispectrum bispectrum)
    {
        var canvas = new Canvas("Bispectral magnitude", panelHeight: 340);
        canvas
            .Panel(
                "f1 (Hz)",
                "f2 (Hz)",
                x: new { constrain = "domain" },
                y: new { scaleanchor = "x", constrain = "domain" }
            )
            .Add(
                null,
                new
                {
                    type = "contour",
                    z = Shares(bispectrum, PeakOf(bispectrum)),
                    x0 = 0,
                    y0 = 0,
                    dx = bispectrum.BinHz,
                    dy = bispectrum.BinHz,
                    colorscale = "Viridis",
                    colorbar = new
                    {
                        title = new { text = "|B| / peak", side = "right" },
                        thickness = 12,
                        outlinewidth = 0,
                    },
                }
            );
        return canvas.ToFigure();
    }

    /// <summary>The squared bicoherence, from 0 to 1.</summary>
    public static Figure Plot(this Bicoherence bicoherence)
    {
        var bins = Enumerable.Range(0, bicoherence.MaxBin + 1);
        var canvas = new Canvas("Squared bicoherence", panelHeight: 320);
        canvas
            .Panel(
                "f1 (Hz)",
                "f2 (Hz)",
                x: new { constrain = "domain", showgrid = false },
                y: new
                {
                    scaleanchor = "x",
                    constrain = "domain",
                    showgrid = false,
                }
            )
            .Add(
                null,
                new
                {
                    type = "heatmap",
                    z = bins.Select(f2 =>
                        bins.Select(f1 =>
                            f1 + f2 > bicoherence.MaxBin ? (double?)null : Math.Round(bicoherence[f1, f2], 3)
                        )
                    ),
                    x = bins.Select(bin => bin * bicoherence.BinHz),
                    y = bins.Select(bin => bin * bicoherence.BinHz),
                    zmin = 0,
                    zmax = 1,
                    colorscale = "Viridis",
                    colorbar = new
                    {
                        title = new { text = "Share that is coupled", side = "right" },
                        thickness = 12,
                        outlinewidth = 0,
                    },
                }
            );
        return canvas.ToFigure();
    }

    private static double PeakOf(Bispectrum b) => b.Magnitudes().Max();

    /// <summary>A row for each f2; null beyond the region.</summary>
    private static IEnumerable<IEnumerable<double?>> Shares(Bispectrum b, double peak) =>
        Enumerable
            .Range(0, b.MaxBin + 1)
            .Select(f2 =>
                Enumerable
                    .Range(0, b.MaxBin + 1)
                    .Select(f1 =>
                        f1 + f2 > b.MaxBin ? (double?)null
                        : peak > 0 ? Math.Round(b[f1, f2].Magnitude / peak, 3)
                        : 0
                    )
            );
}
