using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>
/// The curves of a comparison's predictions. Of two classes, one for each pipeline. Of more, one for each class of the
/// first pipeline, against the rest.
/// </summary>
internal static class PredictionPlots
{
    private const int CalibrationBins = 10;

    public static Figure Roc(IReadOnlyList<Evaluation> evaluations)
    {
        // An answer without probabilities ranks as if all classes were alike.
        double undecided = 1.0 / evaluations[0].Confusion.Classes.Count;
        var curves = new List<ScoresByClass>();
        foreach (var (name, outcomes) in SeriesOf(evaluations))
        {
            var scores = outcomes.ToLookup(outcome => outcome.IsOfClass, outcome => outcome.Probability ?? undecided);
            curves.Add(new ScoresByClass(name, [.. scores[true]], [.. scores[false]]));
        }

        return RocPlot.Of(curves);
    }

    /// <summary>The share that is of the class, in each tenth of the predicted probabilities.</summary>
    public static Figure Calibration(IReadOnlyList<Evaluation> evaluations)
    {
        var points = new List<(string Series, double X, double Y)>();
        foreach (var (name, outcomes) in SeriesOf(evaluations))
        {
            var bins = outcomes
                .Where(outcome => outcome.Probability.HasValue)
                .GroupBy(outcome => BinOf(outcome.Probability!.Value))
                .OrderBy(bin => bin.Key);
            foreach (var bin in bins)
            {
                double meanProbability = bin.Average(outcome => outcome.Probability!.Value);
                double share = bin.Average(outcome => outcome.IsOfClass ? 1 : 0);
                points.Add((name, meanProbability, share));
            }
        }

        points.Add(("perfect", 0, 0));
        points.Add(("perfect", 1, 1));
        string sought = evaluations[0].Confusion.Classes is [_, var second] ? second : "of the class";
        return points.Plot("Predicted probability", $"Share that is {sought}").WithTitle("Calibration");
    }

    private static IEnumerable<(string Name, Outcome[] Outcomes)> SeriesOf(IReadOnlyList<Evaluation> evaluations)
    {
        var classes = evaluations[0].Confusion.Classes;
        if (classes.Count == 2)
            return evaluations.Select(evaluation => (evaluation.Name, OutcomesOf(evaluation, 1)));

        var tested = classes.Index().Where(entry => evaluations[0].Truths.Contains(entry.Item));
        return tested.Select(entry => (entry.Item, OutcomesOf(evaluations[0], entry.Index)));
    }

    private static Outcome[] OutcomesOf(Evaluation evaluation, int sought)
    {
        string name = evaluation.Confusion.Classes[sought];
        return [.. evaluation.Truths.Zip(evaluation.Predictions, OutcomeOf)];

        Outcome OutcomeOf(string truth, Prediction prediction) =>
            new(truth == name, prediction.Probabilities.Count > 0 ? prediction.Probabilities[sought] : null);
    }

    /// <summary>A probability of 1 falls in the last bin.</summary>
    private static int BinOf(double probability) => Math.Min(CalibrationBins - 1, (int)(CalibrationBins * probability));

    /// <summary>Whether a record is of the class, and the probability of that which it was given.</summary>
    private sealed record Outcome(bool IsOfClass, double? Probability);
}
