using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>The tables of scores on a <see cref="ComparisonPage"/>.</summary>
internal static class ScoreTables
{
    private const string ScoreFormat = "F3";
    private const double LeastShownP = 0.001;

    /// <summary>The balanced accuracy under each protocol, and how well each set tells the sources apart.</summary>
    public static SafeHtml Ranking(Comparison comparison)
    {
        bool tellsSources = comparison.Portraits.Any(portrait => portrait.SourceAccuracy.HasValue);
        List<string> header =
        [
            "Set",
            "Learner",
            .. comparison.Protocols.Select(protocol => Titles.Of(comparison, protocol)),
        ];
        if (tellsSources)
        {
            int sources = comparison.Data.DistinctBy(recording => recording.Source).Count();
            header.Add($"Tells the source (chance {Text.Number(1.0 / sources, "F2")})");
        }

        var rows = new List<List<SafeHtml>>();
        foreach (var ranked in comparison.Ranked)
        {
            List<SafeHtml> row =
            [
                Blocks.RowName(ranked.Set),
                Blocks.Cell(ranked.IsBaseline ? "baseline" : ranked.Learner),
            ];
            row.AddRange(comparison.Protocols.Select(protocol => HeadlineCell(comparison.Under(ranked, protocol))));
            if (tellsSources)
                row.Add(Blocks.Cell(NumberOrBlank(SourceAccuracyOf(comparison, ranked), ScoreFormat)));
            rows.Add(row);
        }

        return Blocks.Table(header, rows);
    }

    /// <summary>The balanced accuracy in each source, and its mean.</summary>
    public static SafeHtml WithinSources(Comparison comparison, Protocol protocol) =>
        OfMetrics(
            comparison,
            protocol,
            [
                .. StartingWith(MetricNames.BalancedAccuracyInSource, comparison, protocol),
                new(MetricNames.BalancedAccuracyPerSource, "Mean"),
                new(MetricNames.AucPerSource, "Mean AUC"),
            ]
        );

    /// <summary>The scores over all answers, and the recall of each class.</summary>
    public static SafeHtml OfClasses(Comparison comparison, Protocol protocol)
    {
        var recalls = StartingWith(MetricNames.RecallOfClass, comparison, protocol);
        return OfMetrics(
            comparison,
            protocol,
            [
                new(MetricNames.Accuracy, "Accuracy"),
                new(MetricNames.MacroF1, "Macro F1"),
                new(MetricNames.Auc, "AUC"),
                new(MetricNames.WeightedKappa, "Weighted kappa"),
                new(MetricNames.WeightedAccuracy, "2022 challenge's score"),
                new(MetricNames.ChallengeScore, "2016 challenge's score"),
                .. recalls.Select(column => column with { Title = $"Recall of {column.Title}" }),
            ]
        );
    }

    public static SafeHtml Confusion(ConfusionTable table)
    {
        var cells = ConfusionCells(table);
        return Blocks.Table(cells.Header, cells.Rows);
    }

    public static PaperTable ConfusionCells(ConfusionTable table)
    {
        string?[] answers = [.. table.Classes, null];
        return new PaperTable(["True class", .. table.Classes, "unsure", "Recall"], table.Classes.Select(RowOf));

        string[] RowOf(string actual)
        {
            var counts = answers.Select(answer => Text.Number(table[actual, answer], "N0"));
            return [actual, .. counts, NumberOrBlank(table.Recall(actual), ScoreFormat)];
        }
    }

    /// <summary>How far each of the others lies behind the best under a protocol, with the paired test's P.</summary>
    public static SafeHtml BehindTheBest(Comparison comparison, Protocol protocol)
    {
        PairedTest[] tests = [.. comparison.Tests.Where(test => test.Better.Protocol == protocol)];

        // A protocol's tests start with those of its best evaluation.
        var best = tests[0].Better;
        var rows = new List<string[]>();
        foreach (var test in tests.Where(test => test.Better == best))
        {
            bool isTiny = test.PValue < LeastShownP;
            string p = isTiny ? $"below {Text.Number(LeastShownP)}" : Text.Number(test.PValue, ScoreFormat);
            rows.Add([test.Worse.Name, test.Difference.ToString(), p]);
        }

        return Blocks.Table([$"Behind {best.Name}", "By", "P"], rows);
    }

    public static string NumberOrBlank(double? value, string format) =>
        value is { } number ? Text.Number(number, format) : "";

    private static SafeHtml HeadlineCell(Evaluation evaluation)
    {
        if (!evaluation.IsWithinSources)
            return Blocks.Cell(evaluation.Headline.ToString());

        double pooled = evaluation.Scores[MetricNames.BalancedAccuracyPooled].Value;
        return SafeHtml.Of($"<td>{evaluation.Headline.ToString()}<small>{pooled:F3} pooled</small></td>");
    }

    /// <summary>A row for each pipeline, and those of the columns that the protocol defines.</summary>
    private static SafeHtml OfMetrics(Comparison comparison, Protocol protocol, Column[] wanted)
    {
        Evaluation[] evaluations = [.. comparison.Ranked.Select(ranked => comparison.Under(ranked, protocol))];
        Column[] columns = [.. wanted.Where(column => evaluations[0].Scores.ContainsKey(column.Metric))];
        return Blocks.Table(["Pipeline", .. columns.Select(column => column.Title)], evaluations.Select(RowOf));

        string[] RowOf(Evaluation evaluation) =>
            [evaluation.Name, .. columns.Select(column => ScoreOrBlank(evaluation, column.Metric))];
    }

    /// <summary>The metrics of each source or class, titled by its name.</summary>
    private static IEnumerable<Column> StartingWith(string prefix, Comparison comparison, Protocol protocol)
    {
        var metrics = comparison.Under(comparison.Evaluations[0], protocol).Scores.Keys;
        var matching = metrics.Where(metric => metric.StartsWith(prefix, StringComparison.Ordinal));
        return matching.Select(metric => new Column(metric, Title: metric[prefix.Length..]));
    }

    private static string ScoreOrBlank(Evaluation evaluation, string metric) =>
        evaluation.Scores.TryGetValue(metric, out var score) ? Text.Number(score.Value, ScoreFormat) : "";

    private static double? SourceAccuracyOf(Comparison comparison, Evaluation evaluation)
    {
        if (evaluation.IsBaseline)
            return null;
        return comparison.Portraits.FirstOrDefault(portrait => portrait.Set == evaluation.Set)?.SourceAccuracy;
    }

    private sealed record Column(string Metric, string Title);
}
