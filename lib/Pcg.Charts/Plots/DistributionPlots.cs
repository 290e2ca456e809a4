using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Figures of how the two classes are spread, and where a classifier parts them.</summary>
public static class DistributionPlots
{
    /// <summary>A histogram of each column, normal over abnormal. The outer percent on each side is left out.</summary>
    public static Figure PlotHistograms(this LabelledData data)
    {
        int columns = Math.Min(Require.InRange(data.Columns.Count, 1, 24), 3);
        var canvas = new Canvas(
            "Histograms",
            ((data.Columns.Count - 1) / columns) + 1,
            columns,
            panelHeight: 150,
            rowGap: 60
        );
        foreach (var (i, name) in data.Columns.Index())
        {
            var panel = canvas.Panel(
                name,
                i % columns == 0 ? "Share of the class (%)" : null,
                i / columns,
                i % columns
            );
            double start = Quantiles.Of(data.Values(i), 0.01),
                end = Quantiles.Of(data.Values(i), 0.99);
            foreach (var label in Enum.GetValues<Label>())
            {
                panel.Add(
                    i == 0 ? label.Word() : null,
                    new
                    {
                        type = "histogram",
                        x = data.Values(i, label).Select(value => (float)value),
                        xbins = new
                        {
                            start,
                            end,
                            size = (end - start) / 30,
                        },
                        histnorm = "percent",
                        opacity = 0.6,
                        marker = new { color = Palette.At((int)label) },
                    }
                );
            }
        }

        return canvas.ToFigure(new { barmode = "overlay" });
    }

    /// <summary>Rows of two features, with the line on which a classifier changes its answer.</summary>
    public static Figure Plot(this Classifier classifier, LabelledData data)
    {
        const int Steps = 40;
        Require.InRange(data.Columns.Count, 2, 2, "The number of features");
        double[] Grid(double[] values) =>
            [
                .. Enumerable
                    .Range(-2, Steps + 5)
                    .Select(i => values.Min() + ((values.Max() - values.Min()) * i / Steps)),
            ];
        double[] xs = Grid(data.Values(0)),
            ys = Grid(data.Values(1));
        var canvas = new Canvas("Decision boundary", panelHeight: 320);
        var panel = canvas.Panel(data.Columns[0], data.Columns[1]);
        panel.Add(
            "boundary",
            new
            {
                type = "contour",
                x = xs,
                y = ys,
                z = ys.Select(y => xs.Select(x => (float)classifier.ProbabilityAbnormal([x, y]))),
                contours = new
                {
                    start = 0.5,
                    end = 0.5,
                    size = 1,
                    coloring = "none",
                },
                line = new { color = Palette.Ink, width = 2 },
                hoverinfo = "skip",
            }
        );
        foreach (var rows in data.Rows.GroupBy(row => row.Label).OrderBy(rows => rows.Key))
        {
            panel.Points(
                rows.Key.Word(),
                [.. rows.Select(row => (row.Features[0], row.Features[1], row.Record ?? ""))],
                Palette.At((int)rows.Key),
                rows.Key == Label.Normal ? "circle" : "x",
                7
            );
        }

        return canvas.ToFigure();
    }

    /// <summary>The ROC curve of each named classifier on test rows, with its area.</summary>
    public static Figure PlotRoc(
        this IEnumerable<(string Name, Classifier Classifier)> classifiers,
        LabelledData test
    ) =>
        RocOf(
            classifiers.Select(item =>
            {
                double[] Scores(Label label) =>
                    [
                        .. test
                            .Rows.Where(row => row.Label == label)
                            .Select(row => item.Classifier.ProbabilityAbnormal(row.Features)),
                    ];
                return (item.Name, Scores(Label.Abnormal), Scores(Label.Normal));
            })
        );

    internal static Figure RocOf(IEnumerable<(string Name, double[] Abnormal, double[] Normal)> scores) =>
        scores
            .SelectMany(item =>
                $"{item.Name} (AUC {Text.Number(Roc.Area(item.Abnormal, item.Normal), "F2")})" is var name
                    ? Roc.Curve(item.Abnormal, item.Normal)
                        .Select(point =>
                            (name, Math.Round(point.FalsePositiveRate, 3), Math.Round(point.TruePositiveRate, 3))
                        )
                        .Distinct()
                    : []
            )
            .Plot("1 − specificity", "Sensitivity")
            .WithTitle("ROC curves");
}
