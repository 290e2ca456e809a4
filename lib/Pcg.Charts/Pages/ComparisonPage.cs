using Pcg.Learning;
using static Pcg.Charts.Blocks;

namespace Pcg.Charts;

/// <summary>The report of a comparison, whose main parts can also stand alone. <see cref="ComparisonFiles"/> writes it.</summary>
public static class ComparisonPage
{
    private const string Title = "Feature sets compared";
    private const int Curves = 3,
        Screened = 15;

    internal static string Of(
        Comparison comparison,
        IReadOnlyList<ScreenedFeature> screening,
        IEnumerable<(string Name, string Value)> provenance
    )
    {
        Evaluation[] pipelines = [.. comparison.Ranked.Where(item => !item.IsBaseline)];
        SafeHtml EachProtocol(Func<Protocol, SafeHtml> panel) =>
            Tabs([
                .. comparison
                    .Protocols.OrderBy(protocol => protocol != comparison.MainProtocol)
                    .Select(protocol => ($"By {protocol}", panel(protocol))),
            ]);
        return HtmlPage.Of(
            Title,
            SafeHtml.Of(
                $"""
            {(comparison.Table.IsSimulated ? Notice("Simulated data.", "These scores say nothing about real hearts.") : SafeHtml.Empty)}
            <h1>{Title}</h1>
            <p class="quiet">On {comparison.Data.ToString()}, with {comparison.Beats.Name} beats. For research and teaching, not diagnosis.</p>
            {Leaderboard(comparison)}
            <p class="quiet">{string.Join(" ", comparison.Protocols.Select(protocol => $"By {protocol}: {protocol.Question}."))} Every labelled record is scored, and "unsure" counts as wrong. Choosing a pipeline by these scores flatters it.</p>
            {Section("sources", "Within each source", Paragraph("Here knowing the source gains nothing: every column's chance is 0.5. The challenge's score answers \"unsure\" for a recording of poor quality, which is right only if its publishers marked it as noisy."), EachProtocol(protocol => Details(comparison, protocol)))}
            {Section("tests", "Paired tests", Paragraph($"Each pipeline against the best, on the same folds and resamples. P is corrected by Holm's method over all {Text.Count(comparison.Tests.Count, "pair")}."), EachProtocol(protocol => Tests(comparison, protocol)))}
            {Section("curves", "ROC and calibration", Captioned(ComparisonPlots.Roc(comparison, pipelines.Take(Curves)), $"The best pipelines by {comparison.MainProtocol}."), Captioned(ComparisonPlots.Calibration(comparison, pipelines.Take(Curves)), "A learner that weighs the classes alike predicts as if half of all records were abnormal, and so lies below the diagonal."))}
            {Section("sets", "Inside each set", Tabs([.. pipelines.DistinctBy(item => item.Set).Select(item => (item.Set, SafeHtml.Join(
                item.Importance.Count > 0 ? Captioned(ComparisonPlots.Importance(item), "Groups of features, shuffled in the test folds. The bars span the folds.") : SafeHtml.Empty,
                Captioned(comparison.PlotMap(item.Set), "If the right panel has clearer clusters than the left, the set hears the device better than the heart. Of many records, an even sample is drawn."))))]))}
            {Section("screening", "Single features", Paragraph("The features whose AUC lies farthest from 0.5 on average within sources. Q is under false-discovery control. screening.csv has them all."), Screening(screening))}
            {Section("records", "Records", Problems(comparison))}
            {Section("provenance", "How to get this report again", Facts(provenance))}
            """
            )
        );
    }

    /// <summary>The warnings, the table and its chart.</summary>
    public static SafeHtml Leaderboard(Comparison comparison)
    {
        int sources = comparison.Table.Rows.DistinctBy(row => row.Source).Count();
        string?[] Row(Evaluation ranked) =>
            [
                ranked.Set,
                ranked.IsBaseline ? "baseline" : ranked.Learner,
                .. comparison.Protocols.Select(protocol =>
                    comparison.Under(ranked, protocol).BalancedAccuracy.ToString()
                ),
                .. sources > 1
                    ?
                    [
                        Rounded(
                            comparison
                                .Portraits.FirstOrDefault(portrait => !ranked.IsBaseline && portrait.Set == ranked.Set)
                                ?.SourceAccuracy
                        ),
                    ]
                    : (string?[])[],
            ];
        return SafeHtml.Join([
            .. comparison.Warnings.Select(warning => Notice("Warning.", warning)),
            Table(
                [
                    "Set",
                    "Learner",
                    .. comparison.Protocols.Select(protocol =>
                        protocol == Protocol.BySource ? "A new source" : $"By {protocol}"
                    ),
                    .. sources > 1 ? [$"Tells the source (chance {Text.Number(1.0 / sources, "F2")})"] : (string[])[],
                ],
                comparison.Ranked.Select(Row)
            ),
            comparison.Plot().ToHtml(),
        ]);
    }

    /// <summary>The strongest features, with their AUC in each source.</summary>
    public static SafeHtml Screening(IEnumerable<ScreenedFeature> screening)
    {
        var features = screening
            .GroupBy(line => line.Feature)
            .Select(lines => lines.ToDictionary(line => line.Source ?? ""))
            .ToArray();
        string[] sources =
        [
            .. features.SelectMany(feature => feature.Keys).Distinct().Where(source => source != "").Take(8),
        ];
        return Table(
            ["Feature", "AUC", "Cohen's d", "Rank-sum Q", "KS Q", .. sources.Select(source => $"AUC in {source}")],
            features
                .OrderByDescending(feature =>
                    Math.Abs(
                        feature
                            .Values.Where(line => line.Source is not null || feature.Count == 1)
                            .Average(line => line.Auc) - 0.5
                    )
                )
                .Take(Screened)
                .Select(feature =>
                    feature.GetValueOrDefault("") is var all
                        ? (string?[])
                            [
                                feature.Values.First().Feature,
                                Rounded(all?.Auc, "F2"),
                                Rounded(all?.EffectSize, "F2"),
                                Rounded(all?.RankSumQ, "0e+0"),
                                Rounded(all?.KolmogorovSmirnovQ, "0e+0"),
                                .. sources.Select(source => Rounded(feature.GetValueOrDefault(source)?.Auc, "F2")),
                            ]
                        : []
                )
        );
    }

    private static string Rounded(double? value, string format = "F3") =>
        value is { } number ? Text.Number(number, format) : "";

    private static SafeHtml Details(Comparison comparison, Protocol protocol)
    {
        const string OfSource = MetricNames.BalancedAccuracyInSource;
        (string Key, string Title)[] metrics =
        [
            .. comparison
                .Evaluations[0]
                .Scores.Keys.Where(key => key.StartsWith(OfSource, StringComparison.Ordinal))
                .Select(key => (key, key[OfSource.Length..])),
            (MetricNames.BalancedAccuracyPerSource, "Mean"),
            (MetricNames.Auc, "Pooled AUC"),
            (MetricNames.ChallengeScore, "Challenge's score"),
        ];
        return Table(
            ["Pipeline", .. metrics.Select(metric => metric.Title)],
            comparison.Ranked.Select(ranked =>
                comparison.Under(ranked, protocol).Scores is var scores
                    ? (string?[])
                        [
                            ranked.Name,
                            .. metrics.Select(metric =>
                                Rounded(scores.TryGetValue(metric.Key, out var score) ? score.Value : null)
                            ),
                        ]
                    : []
            )
        );
    }

    private static SafeHtml Tests(Comparison comparison, Protocol protocol)
    {
        PairedTest[] tests = [.. comparison.Tests.Where(test => test.Better.Protocol == protocol)];
        return Table(
            [$"Behind {tests[0].Better.Name}", "By", "P"],
            tests
                .Where(test => test.Better == tests[0].Better)
                .Select(test =>
                    (string?[])
                        [
                            test.Worse.Name,
                            test.Difference.ToString(),
                            test.PValue < 0.001 ? "below 0.001" : Rounded(test.PValue),
                        ]
                )
        );
    }

    private static SafeHtml Problems(Comparison comparison) =>
        comparison
            .Table.Rows.Where(row => !row.IsOk)
            .Select(row => $"{row.Record}: {row.Status}")
            .Concat(comparison.Data.Notes)
            .ToArray()
            is [_, ..] problems
            ? Blocks.Details(
                $"{Text.Count(problems.Length, "note")} on the data and on records that lack features",
                List(problems)
            )
            : Paragraph("Every record gave all its features.");
}
