using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Figures of a comparison of feature sets.</summary>
public static class ComparisonPlots
{
    /// <summary>The balanced accuracy of guessing.</summary>
    private const double Chance = 0.5;

    /// <summary>What a record that has no probability counts as in a ROC curve.</summary>
    private const double UndecidedProbability = 0.5;

    private const int MaxMapDots = 1600;
    private const int MapDotSize = 4;
    private const int CalibrationBins = 10;
    private const int MaxFeatureGroups = 12;

    /// <summary>Each pipeline's balanced accuracy with its interval, a panel for each protocol.</summary>
    public static Figure Plot(this Comparison comparison)
    {
        var items = new List<(string Group, string Name, double Value, double Low, double High)>();
        foreach (var protocol in comparison.Protocols)
        {
            bool isBySource = protocol == Protocol.BySource;
            string heading = isBySource ? "A new source (mean over sources)" : $"By {protocol} (pooled)";
            foreach (var ranked in comparison.Ranked)
            {
                var score = comparison.Under(ranked, protocol).BalancedAccuracy;
                items.Add((heading, ranked.Name, score.Value, score.Low, score.High));
            }
        }

        string title = Titles.For(comparison.Table, "Balanced accuracy, with 95 % intervals over subjects");
        return IntervalPlot.Of(title, "Balanced accuracy", reference: Chance, items);
    }

    /// <summary>A set's records on its first two principal components, coloured by label and by source.</summary>
    /// <exception cref="PcgException">The set was not compared.</exception>
    public static Figure PlotMap(this Comparison comparison, string set)
    {
        var portrait = comparison.Portraits.FirstOrDefault(item => item.Set == set)
            ?? throw new PcgException($"\"{set}\" was not compared");
        var records = EvenSample(comparison.Table, portrait);
        var canvas = new Canvas(Titles.For(comparison.Table, $"Map of {set}"), columns: 2, panelHeight: 300);

        var byLabel = canvas.Panel("First component", "Second component");
        foreach (var group in DotsBy(records, row => row.Label!.Value))
            byLabel.Dots(group.Key.Word(), [.. group], Palette.Of(group.Key), size: MapDotSize);

        var bySource = canvas.Panel("First component", yTitle: null, column: 1);
        foreach (var (rank, group) in DotsBy(records, row => row.Source ?? "unknown").Index())
        {
            // The palette's first two colours are the labels', so the sources start at its third.
            string colour = rank == 0 ? Palette.Grey : Palette.At(rank + 1);
            bySource.Dots($"source {group.Key}", [.. group], colour, size: MapDotSize);
        }

        return canvas.ToFigure();
    }

    internal static Figure Roc(Comparison comparison, IEnumerable<Evaluation> evaluations)
    {
        var curves = new List<ScoresByClass>();
        foreach (var evaluation in evaluations)
        {
            var scores = OutcomesOf(comparison, evaluation)
                .ToLookup(outcome => outcome.Label, outcome => outcome.Probability ?? UndecidedProbability);
            curves.Add(new ScoresByClass(evaluation.Name, [.. scores[Label.Abnormal]], [.. scores[Label.Normal]]));
        }

        return RocPlot.Of(curves);
    }

    /// <summary>The share of abnormal records in each tenth of the predicted probabilities.</summary>
    internal static Figure Calibration(Comparison comparison, IEnumerable<Evaluation> evaluations)
    {
        var points = new List<(string Series, double X, double Y)>();
        foreach (var evaluation in evaluations)
        {
            var bins = OutcomesOf(comparison, evaluation)
                .Where(outcome => outcome.Probability.HasValue)
                .GroupBy(outcome => CalibrationBinOf(outcome.Probability!.Value))
                .OrderBy(bin => bin.Key);
            foreach (var bin in bins)
            {
                double meanProbability = bin.Average(outcome => outcome.Probability!.Value);
                double abnormalShare = bin.Average(outcome => outcome.Label == Label.Abnormal ? 1 : 0);
                points.Add((evaluation.Name, meanProbability, abnormalShare));
            }
        }

        points.Add(("perfect", 0, 0));
        points.Add(("perfect", 1, 1));
        return points.Plot("Predicted probability", "Share that is abnormal").WithTitle("Calibration");
    }

    internal static Figure Importance(Evaluation evaluation)
    {
        var strongest = evaluation.Importance.OrderByDescending(pair => pair.Value.Value).Take(MaxFeatureGroups);
        var items = new List<(string Group, string Name, double Value, double Low, double High)>();
        foreach (var (features, fall) in strongest)
        {
            double low = Math.Min(fall.Low, fall.Value);
            double high = Math.Max(fall.High, fall.Value);
            items.Add((Group: "", features, fall.Value, low, high));
        }

        return IntervalPlot.Of($"What {evaluation.Name} leans on", "Fall in AUC when shuffled", reference: 0, items);
    }

    private static List<MappedRecord> EvenSample(FeatureTable table, SetPortrait portrait)
    {
        int step = (portrait.Map.Count / MaxMapDots) + 1;
        var records = new List<MappedRecord>();
        foreach (var (row, place) in table.Rows.Zip(portrait.Map).Where((_, i) => i % step == 0))
        {
            var dot = new Dot(Math.Round(place.X, 2), Math.Round(place.Y, 2), row.Record);
            records.Add(new MappedRecord(row, dot));
        }

        return records;
    }

    /// <summary>The largest group is drawn first, so that it hides no other.</summary>
    private static IEnumerable<IGrouping<TKey, Dot>> DotsBy<TKey>(
        List<MappedRecord> records,
        Func<FeatureRow, TKey> keyOf
    )
    {
        var groups = records.GroupBy(record => keyOf(record.Row), record => record.Dot);
        return groups.OrderByDescending(group => group.Count());
    }

    private static IEnumerable<Outcome> OutcomesOf(Comparison comparison, Evaluation evaluation)
    {
        foreach (var (row, prediction) in comparison.Table.Rows.Zip(evaluation.Predictions))
            yield return new Outcome(row.Label, prediction.ProbabilityAbnormal);
    }

    /// <summary>A probability of 1 falls in the last bin.</summary>
    private static int CalibrationBinOf(double probability) =>
        Math.Min(CalibrationBins - 1, (int)(CalibrationBins * probability));

    private sealed record MappedRecord(FeatureRow Row, Dot Dot);

    /// <summary>A record's true label, and the probability of abnormal that it was given.</summary>
    private sealed record Outcome(Label? Label, double? Probability);
}
