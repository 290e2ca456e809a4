using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The report: verdicts first, then a chapter for each paper, then how to get it again.</summary>
internal static class ReportPage
{
    private const string Title = "Heart-sound papers, run again";

    private const string SimulatedWarning =
        "Our numbers and figures here show how the methods work. "
        + "They say nothing about the papers, and get no verdict. "
        + "For the real data, run: pcg reproduce --fetch --out DIR";

    private const string ConfoundWarning =
        "Two thirds of PhysioNet's records are from source e, whose classes differ in age, sex and exercise. "
        + "Any score or test below that includes it may show those, and not disease. pcg audit measures this.";

    private const string DataCredit =
        "PhysioNet 2016 and its labels are by Liu et al., Physiological Measurement 37:2181 (2016), "
        + "and CirCor by Oliveira et al. (2022), both under ODC-By 1.0. PASCAL is by Bentley et al. (2011).";

    public static string Of(Reproduction run)
    {
        bool isSimulated = run.Inputs.Any(input => input.Data.IsSimulated);
        var body = SafeHtml.Of(
            $"""
            {Opening(run, isSimulated)}
            {Summary(run, isSimulated)}
            {run.Results.Select(Chapter)}
            {Provenance(run, isSimulated)}
            """
        );
        return HtmlPage.Of(isSimulated ? $"{Title} (simulated data)" : Title, body);
    }

    private static SafeHtml Opening(Reproduction run, bool isSimulated)
    {
        var warning = isSimulated ? Notice("Simulated data.", SimulatedWarning) : SafeHtml.Empty;
        var dataSets = run.Inputs.Select(input => input.Data.ToString()).DefaultIfEmpty("no data");
        string scope = $"Each published number beside ours, on {string.Join("; ", dataSets)}.";
        bool hasSourceE = run.Inputs.Any(input =>
            input.Data.Name == KnownDataset.PhysioNet.Name && input.Data.Any(recording => recording.Source == "e")
        );
        var confound = hasSourceE ? Notice("A confound.", ConfoundWarning) : SafeHtml.Empty;
        var notes = run.Inputs.Where(input => !input.Data.IsSimulated).SelectMany(input => input.Data.Notes);
        return SafeHtml.Of(
            $"""
            {warning}
            <h1>{Title}</h1>
            <p class="quiet">{scope} For research and teaching, not diagnosis.</p>
            {confound}
            {notes.Select(note => Notice("About the data.", note))}
            """
        );
    }

    private static SafeHtml Summary(Reproduction run, bool isSimulated)
    {
        var rules = isSimulated ? SafeHtml.Empty : VerdictRules();
        return SafeHtml.Of(
            $"""
            <h2 id="summary">Summary of verdicts</h2>
            {FindingTables.Overview(run.Results)}
            {rules}
            """
        );
    }

    private static SafeHtml VerdictRules()
    {
        var rows = new List<SafeHtml[]>();
        foreach (var verdict in Verdicts.InOrder)
        {
            var rule = Cell(verdict.Describe().Rule);
            rows.Add([FindingCells.VerdictCell(verdict), rule]);
        }

        return Details("How a verdict is computed", Table(["Verdict", "Rule"], rows));
    }

    private static SafeHtml Chapter(StudyResult result) =>
        SafeHtml.Of(
            $"""
            <h2 id="{result.Name}">{result.Study.Title}</h2>
            <p class="quiet">{result.Study.Authors}</p>
            {FindingTables.Counts(result)}
            {Warnings(result.Warnings)}
            {result.Chapter?.Invoke() ?? Chapters.EveryTable(result)}
            {Ending(result)}
            """
        );

    private static SafeHtml Ending(StudyResult result) =>
        result.IsSimulated
            ? SafeHtml.Empty
            : Section($"{result.Name}-conclusion", "Conclusion", FindingTables.ConclusionOf(result));

    private static SafeHtml Warnings(IReadOnlyList<string> warnings)
    {
        if (warnings.Count == 0)
            return SafeHtml.Empty;

        return Details($"{Text.Count(warnings.Count, "warning")} about records", List(warnings));
    }

    private static SafeHtml Provenance(Reproduction run, bool isSimulated)
    {
        (string Name, string Value)[] facts =
        [
            ("Version", $"PCG Workbench {Workbench.Version}"),
            ("Command", run.Command),
            ("Seed", Text.Number(run.Seed)),
            .. run.Inputs.Select(input => ($"Data checksum ({input.Data.Name})", input.Checksum)),
            .. run.Results.Select(result => ($"Learner that ran ({result.Name})", result.Learner ?? "none")),
        ];
        string credit = isSimulated ? "" : DataCredit;
        return SafeHtml.Of(
            $"""
            <h2 id="provenance">How to get this report again</h2>
            {Facts(facts)}
            <p class="quiet">Every number is also in {Reproduction.ResultsFile}, unrounded. {credit}</p>
            """
        );
    }
}
