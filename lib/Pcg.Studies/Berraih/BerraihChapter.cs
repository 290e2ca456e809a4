using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The study's part of the report.</summary>
internal sealed class BerraihChapter(
    IReadOnlyList<Finding> findings,
    Dataset physioNet,
    IReadOnlyList<BerraihSeverity> real,
    IReadOnlyList<BerraihSeverity> simulated,
    RunOptions options
)
{
    private static readonly string[] ShownDiagnoses = ["Normal", "MR", "AS"];
    private static readonly string[] ShownFeatures = ["Mamp", "Max", "BE1", "Pe", "H2", "aWCOBx"];
    private static readonly double[] ShownEnergyRatios = [0.02, 0.15, 0.3, 0.5, 0.7];

    public SafeHtml Write()
    {
        var murmurs = Berraih.RisingMurmur(ShownEnergyRatios, options.Seed);
        var middleMurmur = murmurs[murmurs.Count / 2];
        return Chapters.Of(
            BerraihPaper.Study,
            ("bispectra", "Bispectra", Bispectra(standIn: middleMurmur)),
            ("tables", "The paper's recordings (Tables 1 to 5)", PapersRecordings(murmurs)),
            ("severity", "Do the features follow severity?", Severity()),
            ("simulated", "The method, or our reading of it?", Simulations())
        );
    }

    private SafeHtml Bispectra(Recording standIn)
    {
        var method = Paragraph(
            "A recording is brought to 2,000 Hz, and cut into frames of 32 ms. "
                + "Fifteen features describe each frame's bispectrum, and are averaged. "
                + "As printed, Avar is always 0, so we take the mean absolute deviation; "
                + "the phase entropy lacks its minus sign, and its ceiling suggests 36 bins. "
                + "That one is at most ln 36 = 3.58; BE1 to BE3 are scaled to 1. The empty row at 0 Hz is left out."
        );
        var examples = ShownDiagnoses.Select(ExampleOf).OfType<Recording>().DefaultIfEmpty(standIn);
        var tabs = new List<(string, SafeHtml)>();
        foreach (var example in examples)
            tabs.Add((example.Diagnosis ?? example.Name, Chapters.Draw(example, BispectrumFigures)));

        return SafeHtml.Join(method, Tabs(tabs));
    }

    private Recording? ExampleOf(string diagnosis)
    {
        var candidates = physioNet.Where(recording => recording.IsSimulated || recording.Source == "c");
        return candidates.FirstOrDefault(recording => recording.Diagnosis == diagnosis && recording.IsNoisy != true);
    }

    private static SafeHtml BispectrumFigures(Recording recording)
    {
        var bispectrum = Berraih.BispectrumOf(recording.Signal);
        var waveform = Captioned(recording.Plot(seconds: 4), "The first four seconds.");
        var surface = Captioned(bispectrum.PlotSurface(), "Averaged over all frames. Drag to turn.");
        var contours = Captioned(bispectrum.PlotContours(), "The same from above.");
        return SafeHtml.Of($"""{waveform}<div class="pair">{surface}{contours}</div>""");
    }

    private SafeHtml PapersRecordings(Dataset murmurs)
    {
        var caveat = Paragraph(
            "The paper shows three or four recordings in each table, "
                + "and only the features that \"gave a good correlation\". "
                + "With three recordings, one feature in six rises by chance."
        );
        var tabs = BerraihPaper.Tables.Select(table => ($"Table {table.Name}", findings.InTable(table.Name).ToHtml()));
        return SafeHtml.Join(caveat, Details("Its numbers", Tabs([.. tabs])), RisingMurmurFigure(murmurs));
    }

    private SafeHtml RisingMurmurFigure(Dataset murmurs)
    {
        var table = Berraih.Features.Extract(murmurs, BeatSource.Reference, options with { Progress = null });
        var figure = BarPlot.Of(
            "Features of a simulated murmur",
            "Murmur's share (%)",
            cases: [.. ShownEnergyRatios.Select(ratio => Text.Rounded(100 * ratio))],
            measures: [.. ShownFeatures.Select(feature => (feature, ValuesOf(feature)))],
            overlay: ("Energetic ratio", ValuesOf(BerraihFeatures.EnergeticRatio))
        );
        return Captioned(
            figure,
            "The kind of figure that the paper shows, for one simulated heart whose murmur grows."
        );

        double[] ValuesOf(string feature) => table.Values(BerraihFeatures.Column(feature));
    }

    private SafeHtml Severity()
    {
        var method = Paragraph(
            "We test the claim on many more recordings, against four measures: "
                + "the energetic ratio of PhysioNet's clean records, which is the paper's own reference; "
                + "CirCor's grade, where each murmur is loudest; "
                + "the degree of disease in source c; and the murmur's strength in source b. "
                + "The ratio is of the sound from 25 to 400 Hz, and counts noise as murmur."
        );
        return SafeHtml.Join(
            method,
            CorrelationsFigure("Rank correlation with severity", real),
            findings.InTable("claims").ToHtml(),
            Details("The correlations as numbers", findings.InTable(BerraihSeverity.Table).ToHtml())
        );
    }

    private SafeHtml Simulations()
    {
        var method = Paragraph(
            "These hearts are simulated, so each murmur's share of the energy is known. "
                + "In the first experiment the hearts also differ in level, noise and stethoscope, as patients do. "
                + "In the others a heart is compared with itself alone, and only its murmur grows: as it is, "
                + "with each recording scaled to one peak, and at the paper's own rate. "
                + "A feature that rises only there follows the murmur, but other differences between hearts hide that. "
                + "One that rises in none fails under each of these readings of the paper."
        );
        var rising = simulated.Select(severity =>
            new[] { severity.Name, Text.List(severity.Rising.DefaultIfEmpty("none")) }
        );
        return SafeHtml.Join(
            method,
            Table(["Experiment", "Which of the paper's ten features rise"], rising),
            CorrelationsFigure("Rank correlation with a simulated murmur", simulated)
        );
    }

    private static SafeHtml CorrelationsFigure(string title, IEnumerable<BerraihSeverity> severities)
    {
        var intervals = new List<(string Group, string Name, double Value, double Low, double High)>();
        foreach (var severity in severities)
        {
            foreach (var (feature, correlation) in severity.Correlations.ByFeature)
            {
                if (correlation is { Value: { } rho, Low: { } low, High: { } high })
                    intervals.Add((severity.Name, feature, rho, low, high));
            }
        }

        return Captioned(
            IntervalPlot.Of(title, "Spearman's ρ", reference: 0, intervals),
            "With 95 % intervals over subjects. A feature counts as rising if its whole interval lies above 0."
        );
    }
}
