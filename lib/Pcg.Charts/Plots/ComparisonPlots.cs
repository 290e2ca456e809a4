using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Figures of a comparison of feature sets.</summary>
public static class ComparisonPlots
{
    /// <summary>Each pipeline's balanced accuracy with its interval, a panel for each protocol.</summary>
    public static Figure Plot(this Comparison comparison) =>
        IntervalPlot.Of(
            Marked(comparison, "Balanced accuracy, with 95 % intervals over subjects"),
            "Balanced accuracy",
            0.5,
            [
                .. from protocol in comparison.Protocols
                from ranked in comparison.Ranked
                let score = comparison.Under(ranked, protocol).BalancedAccuracy
                select (
                    protocol == Protocol.BySource ? "A new source (mean over sources)" : $"By {protocol} (pooled)",
                    ranked.Name,
                    score.Value,
                    score.Low,
                    score.High
                ),
            ]
        );

    /// <summary>A set's records on its first two principal components, coloured by label and by source.</summary>
    /// <exception cref="PcgException">The set was not compared.</exception>
    public static Figure PlotMap(this Comparison comparison, string set)
    {
        var portrait = comparison.Portraits.FirstOrDefault(item => item.Set == set)
            ?? throw new PcgException($"\"{set}\" was not compared");
        var canvas = new Canvas(Marked(comparison, $"Map of {set}"), columns: 2, panelHeight: 300);
        int step = (portrait.Map.Count / 1600) + 1;
        var points = comparison.Table.Rows.Zip(portrait.Map).Where((_, i) => i % step == 0).ToArray();
        foreach (
            var (column, key) in new Func<FeatureRow, string>[]
            {
                row => row.Label!.Value.Word(),
                row => $"source {row.Source ?? "unknown"}",
            }.Index()
        )
        {
            var panel = canvas.Panel("First component", column == 0 ? "Second component" : null, column: column);

            // The largest group is drawn first, so that it hides no other.
            foreach (
                var (i, group) in points
                    .GroupBy(point => key(point.First))
                    .OrderByDescending(group => group.Count())
                    .Index()
            )
            {
                string colour =
                    column == 0 ? Palette.At((int)group.First().First.Label!.Value)
                    : i == 0 ? Palette.Grey
                    : Palette.At(i + 1);
                panel.Points(
                    group.Key,
                    [
                        .. group.Select(point =>
                            (Math.Round(point.Second.X, 2), Math.Round(point.Second.Y, 2), point.First.Record)
                        ),
                    ],
                    colour,
                    size: 4
                );
            }
        }

        return canvas.ToFigure();
    }

    internal static Figure Roc(Comparison comparison, IEnumerable<Evaluation> evaluations) =>
        DistributionPlots.RocOf(
            evaluations.Select(evaluation =>
            {
                var scores = comparison
                    .Table.Rows.Zip(evaluation.Predictions)
                    .ToLookup(pair => pair.First.Label, pair => pair.Second.ProbabilityAbnormal ?? 0.5);
                return (evaluation.Name, scores[Label.Abnormal].ToArray(), scores[Label.Normal].ToArray());
            })
        );

    /// <summary>The share of abnormal records in each tenth of the predicted probabilities.</summary>
    internal static Figure Calibration(Comparison comparison, IEnumerable<Evaluation> evaluations) =>
        evaluations
            .SelectMany(evaluation =>
                comparison
                    .Table.Rows.Zip(evaluation.Predictions)
                    .Where(pair => pair.Second.ProbabilityAbnormal.HasValue)
                    .GroupBy(pair => Math.Min(9, (int)(10 * pair.Second.ProbabilityAbnormal!.Value)))
                    .OrderBy(bin => bin.Key)
                    .Select(bin =>
                        (
                            evaluation.Name,
                            bin.Average(pair => pair.Second.ProbabilityAbnormal!.Value),
                            bin.Average(pair => pair.First.Label == Label.Abnormal ? 1 : 0)
                        )
                    )
            )
            .Concat([("perfect", 0, 0), ("perfect", 1, 1)])
            .Plot("Predicted probability", "Share that is abnormal")
            .WithTitle("Calibration");

    internal static Figure Importance(Evaluation evaluation) =>
        IntervalPlot.Of(
            $"What {evaluation.Name} leans on",
            "Fall in AUC when shuffled",
            0,
            [
                .. evaluation
                    .Importance.OrderByDescending(group => group.Value.Value)
                    .Take(12)
                    .Select(group =>
                        (
                            "",
                            group.Key,
                            group.Value.Value,
                            Math.Min(group.Value.Low, group.Value.Value),
                            Math.Max(group.Value.High, group.Value.Value)
                        )
                    ),
            ]
        );

    private static string Marked(Comparison comparison, string title) =>
        comparison.Table.IsSimulated ? $"{title} (simulated)" : title;
}
