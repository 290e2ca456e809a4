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
        int sources = comparison.Table.Rows.DistinctBy(row => row.Source).Count();
        List<string> header = ["Set", "Learner"];
        foreach (var protocol in comparison.Protocols)
            header.Add(protocol == Protocol.BySource ? "A new source" : $"By {protocol}");
        if (sources > 1)
            header.Add($"Tells the source (chance {Text.Number(1.0 / sources, "F2")})");

        var rows = new List<List<string>>();
        foreach (var ranked in comparison.Ranked)
        {
            List<string> row = [ranked.Set, ranked.IsBaseline ? "baseline" : ranked.Learner];
            foreach (var protocol in comparison.Protocols)
                row.Add(comparison.Under(ranked, protocol).BalancedAccuracy.ToString());
            if (sources > 1)
                row.Add(NumberOrBlank(SourceAccuracyOf(comparison, ranked), ScoreFormat));
            rows.Add(row);
        }

        return Blocks.Table(header, rows);
    }

    /// <summary>The balanced accuracy in each source and its mean, then the scores over all records.</summary>
    public static SafeHtml WithinSources(Comparison comparison, Protocol protocol)
    {
        const string SourcePrefix = MetricNames.BalancedAccuracyInSource;
        var columns = new List<(string Metric, string Title)>();
        foreach (string metric in comparison.Evaluations[0].Scores.Keys)
        {
            if (metric.StartsWith(SourcePrefix, StringComparison.Ordinal))
                columns.Add((metric, Title: metric[SourcePrefix.Length..]));
        }

        columns.Add((MetricNames.BalancedAccuracyPerSource, "Mean"));
        columns.Add((MetricNames.Auc, "Pooled AUC"));
        columns.Add((MetricNames.ChallengeScore, "Challenge's score"));

        var rows = new List<string[]>();
        foreach (var ranked in comparison.Ranked)
        {
            var evaluation = comparison.Under(ranked, protocol);
            var scores = columns.Select(column => ScoreOrBlank(evaluation, column.Metric));
            rows.Add([ranked.Name, .. scores]);
        }

        return Blocks.Table(["Pipeline", .. columns.Select(column => column.Title)], rows);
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

    private static string ScoreOrBlank(Evaluation evaluation, string metric) =>
        evaluation.Scores.TryGetValue(metric, out var score) ? Text.Number(score.Value, ScoreFormat) : "";

    private static double? SourceAccuracyOf(Comparison comparison, Evaluation evaluation)
    {
        if (evaluation.IsBaseline)
            return null;
        return comparison.Portraits.FirstOrDefault(portrait => portrait.Set == evaluation.Set)?.SourceAccuracy;
    }
}
