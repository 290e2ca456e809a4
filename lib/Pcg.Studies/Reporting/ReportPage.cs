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
        return Page.Of(
            simulated ? $"{Title} (simulated data)" : Title,
            Html.Of(
                $"""
                {(
                    simulated
                        ? Notice(
                            "Simulated data.",
                            "Our numbers and figures here show how the methods work. They say nothing about the papers, and get no verdict."
                        )
                        : Html.Empty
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
                        ? Html.Empty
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

    private static Html[] Rule(Verdict verdict) =>
        [Html.Of($"<td>{FindingTables.Badge(verdict)}</td>"), Html.Of($"<td>{verdict.Describe().Rule}</td>")];

    private static Html Chapter(StudyResult result) =>
        Html.Of(
            $"""
            <h2 id="{result.Name}">{result.Study.Title}</h2>
            <p class="quiet">{result.Study.Authors}</p>
            {FindingTables.Counts(result)}
            {(
                result.Warnings.Count > 0
                    ? Details($"{Text.Count(result.Warnings.Count, "warning")} about records", List(result.Warnings))
                    : Html.Empty
            )}
            {result.Chapter()}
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
