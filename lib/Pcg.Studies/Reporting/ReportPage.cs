using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The report: verdicts first, then a chapter for each paper, then how to get it again.</summary>
internal static class ReportPage
{
    private const string Title = "Heart-sound papers, run again";

    public static string Of(Reproduction run)
    {
        bool simulated = run.Inputs.Any(input => input.Data.IsSimulated);
        return HtmlPage.Of(
            simulated ? $"{Title} (simulated data)" : Title,
            SafeHtml.Of(
                $"""
                {(
                    simulated
                        ? Notice(
                            "Simulated data.",
                            "Our numbers and figures here show how the methods work. They say nothing about the papers, and get no verdict."
                        )
                        : SafeHtml.Empty
                )}
                <h1>{Title}</h1>
                <p class="quiet">Each published number beside ours, on {string.Join(
                    "; ",
                    run.Inputs.Select(input => input.Data.ToString()).DefaultIfEmpty("no data")
                )}. For research and teaching, not diagnosis.</p>
                {run.Inputs.SelectMany(input => input.Data.Notes).Select(note => Notice("About the data.", note))}
                <h2 id="summary">Summary of verdicts</h2>
                {FindingTables.Overview(run.Results)}
                {(
                    simulated
                        ? SafeHtml.Empty
                        : Details(
                            "How a verdict is computed",
                            Table(["Verdict", "Rule"], Enum.GetValues<Verdict>().Select(Rule))
                        )
                )}
                {run.Results.Select(Chapter)}
                <h2 id="provenance">How to get this report again</h2>
                {Facts(Provenance(run))}
                <p class="quiet">Every number is also in {Reproduction.ResultsFile}, unrounded. {(
                    simulated ? "" : Credit
                )}</p>
                """
            )
        );
    }

    private static string Credit =>
        "PhysioNet 2016 and its labels are by Liu et al., Physiological Measurement 37:2181 (2016), and CirCor by Oliveira et al. (2022), both under ODC-By 1.0. PASCAL is by Bentley et al. (2011).";

    private static SafeHtml[] Rule(Verdict verdict) =>
        [SafeHtml.Of($"<td>{FindingTables.Badge(verdict)}</td>"), SafeHtml.Of($"<td>{verdict.Describe().Rule}</td>")];

    private static SafeHtml Chapter(StudyResult result) =>
        SafeHtml.Of(
            $"""
            <h2 id="{result.Name}">{result.Study.Title}</h2>
            <p class="quiet">{result.Study.Authors}</p>
            {FindingTables.Counts(result)}
            {(
                result.Warnings.Count > 0
                    ? Details($"{Text.Count(result.Warnings.Count, "warning")} about records", List(result.Warnings))
                    : SafeHtml.Empty
            )}
            {result.Chapter?.Invoke() ?? Chapters.EveryTable(result)}
            """
        );

    private static IEnumerable<(string Name, string Value)> Provenance(Reproduction run) =>
        [
            ("Version", $"PCG Workbench {Workbench.Version}"),
            ("Command", run.Command),
            ("Seed", Text.Number(run.Seed)),
            .. run.Inputs.Select(input => ($"Data checksum ({input.Data.Name})", input.Checksum)),
            .. run.Results.Select(result => ($"Learner that ran ({result.Name})", result.Learner ?? "none")),
        ];
}
