using Pcg.Learning;
using static Pcg.Charts.Blocks;

namespace Pcg.Charts;

/// <summary>
/// The report of a comparison, whose main parts can also stand alone. <see cref="ComparisonFiles"/> writes it.
/// </summary>
public static class ComparisonPage
{
    private const string Title = "Feature sets compared";
    private const int PipelinesWithCurves = 3;

    /// <summary>
    /// The warnings, a table of each pipeline's and baseline's balanced accuracy under each protocol, and its chart.
    /// </summary>
    /// <param name="comparison">What <c>Comparison.Run</c> gave. Its main protocol ranks the rows.</param>
    public static SafeHtml Leaderboard(Comparison comparison)
    {
        var warnings = comparison.Warnings.Select(warning => Notice("Warning.", warning));
        return SafeHtml.Of($"{warnings}{ScoreTables.Ranking(comparison)}{comparison.Plot().ToHtml()}");
    }

    /// <summary>
    /// A table of the 15 features whose AUC lies farthest from 0.5 on average within sources, with their tests and
    /// their AUC in each of the first 8 sources.
    /// </summary>
    /// <param name="screening">What <see cref="Comparison.Screen"/> or <see cref="Pcg.Screening"/> gave.</param>
    public static SafeHtml Screening(IEnumerable<ScreenedFeature> screening) => ScreeningTable.Of(screening);

    internal static string Of(
        Comparison comparison,
        IReadOnlyList<ScreenedFeature> screening,
        IEnumerable<(string Name, string Value)> provenance
    )
    {
        Evaluation[] pipelines = [.. comparison.Ranked.Where(evaluation => !evaluation.IsBaseline)];
        var body = SafeHtml.Of(
            $"""
            {Heading(comparison)}
            {Leaderboard(comparison)}
            {HowToReadTheScores(comparison)}
            {WithinEachSource(comparison)}
            {PairedTests(comparison)}
            {RocAndCalibration(comparison, pipelines)}
            {InsideEachSet(comparison, pipelines)}
            {SingleFeatures(screening)}
            {Records(comparison)}
            {Section("provenance", "How to get this report again", Facts(provenance))}
            """
        );
        return HtmlPage.Of(Title, body);
    }

    private static SafeHtml Heading(Comparison comparison)
    {
        var simulated = comparison.Table.IsSimulated
            ? Notice("Simulated data.", "These scores say nothing about real hearts.")
            : SafeHtml.Empty;
        string data = $"On {comparison.Data}, with {comparison.Beats.Name} beats.";
        return SafeHtml.Of(
            $"""
            {simulated}
            <h1>{Title}</h1>
            <p class="quiet">{data} For research and teaching, not diagnosis.</p>
            """
        );
    }

    private static SafeHtml HowToReadTheScores(Comparison comparison)
    {
        var questions = comparison.Protocols.Select(protocol => $"By {protocol}: {protocol.Question}.");
        var caveats = SafeHtml.Trusted(
            "Every labelled record is scored, and \"unsure\" counts as wrong. "
                + "Choosing a pipeline by these scores flatters it."
        );
        return SafeHtml.Of($"""<p class="quiet">{string.Join(" ", questions)} {caveats}</p>""");
    }

    private static SafeHtml WithinEachSource(Comparison comparison)
    {
        const string Introduction =
            "Here knowing the source gains nothing: every column's chance is 0.5. The challenge's score answers "
            + "\"unsure\" for a recording of poor quality, which is right only if its publishers marked it as noisy.";
        var tables = TabForEachProtocol(comparison, protocol => ScoreTables.WithinSources(comparison, protocol));
        return Section("sources", "Within each source", Paragraph(Introduction), tables);
    }

    private static SafeHtml PairedTests(Comparison comparison)
    {
        string introduction =
            "Each pipeline against the best, on the same folds and resamples. "
            + $"P is corrected by Holm's method over all {Text.Count(comparison.Tests.Count, "pair")}.";
        var tables = TabForEachProtocol(comparison, protocol => ScoreTables.BehindTheBest(comparison, protocol));
        return Section("tests", "Paired tests", Paragraph(introduction), tables);
    }

    private static SafeHtml RocAndCalibration(Comparison comparison, Evaluation[] pipelines)
    {
        var best = pipelines.Take(PipelinesWithCurves);
        var roc = Captioned(ComparisonPlots.Roc(comparison, best), $"The best pipelines by {comparison.MainProtocol}.");
        var calibration = Captioned(
            ComparisonPlots.Calibration(comparison, best),
            "A learner that weighs the classes alike predicts as if half of all records were abnormal, "
                + "and so lies below the diagonal."
        );
        return Section("curves", "ROC and calibration", roc, calibration);
    }

    private static SafeHtml InsideEachSet(Comparison comparison, Evaluation[] pipelines)
    {
        var bestOfEachSet = pipelines.DistinctBy(pipeline => pipeline.Set);
        var tabs = bestOfEachSet.Select(best => (best.Set, FiguresOfSet(comparison, best))).ToArray();
        return Section("sets", "Inside each set", Tabs(tabs));
    }

    private static SafeHtml FiguresOfSet(Comparison comparison, Evaluation best)
    {
        const string ImportanceCaption = "Groups of features, shuffled in the test folds. The bars span the folds.";
        const string MapCaption =
            "If the right panel has clearer clusters than the left, the set hears the device better than the heart. "
            + "Of many records, an even sample is drawn.";

        var figures = new List<SafeHtml>();
        if (best.Importance.Count > 0)
            figures.Add(Captioned(ComparisonPlots.Importance(best), ImportanceCaption));
        figures.Add(Captioned(comparison.PlotMap(best.Set), MapCaption));
        return SafeHtml.Join(figures);
    }

    private static SafeHtml SingleFeatures(IReadOnlyList<ScreenedFeature> screening)
    {
        const string Introduction =
            "The features whose AUC lies farthest from 0.5 on average within sources. "
            + "Q is under false-discovery control. screening.csv has them all.";
        return Section("screening", "Single features", Paragraph(Introduction), Screening(screening));
    }

    private static SafeHtml Records(Comparison comparison)
    {
        var incomplete = comparison.Table.Rows.Where(row => !row.IsOk);
        string[] notes = [.. incomplete.Select(row => $"{row.Record}: {row.Status}"), .. comparison.Data.Notes];
        string summary = $"{Text.Count(notes.Length, "note")} on the data and on records that lack features";
        var contents =
            notes.Length > 0 ? Details(summary, List(notes)) : Paragraph("Every record gave all its features.");
        return Section("records", "Records", contents);
    }

    private static SafeHtml TabForEachProtocol(Comparison comparison, Func<Protocol, SafeHtml> panelOf)
    {
        var mainFirst = comparison.Protocols.OrderByDescending(protocol => protocol == comparison.MainProtocol);
        return Tabs([.. mainFirst.Select(protocol => ($"By {protocol}", panelOf(protocol)))]);
    }
}
