using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>
/// The study's part of the report. Its prose describes the method; every outcome is in a computed table.
/// </summary>
internal sealed class SavvidouChapter(
    IReadOnlyList<Finding> findings,
    SavvidouMeasurements measured,
    SavvidouSplits splits
)
{
    private readonly SavvidouFigures _figures = new(measured, splits);

    public SafeHtml Write() =>
        Chapters.Of(
            SavvidouPaper.Study,
            ("modes", "Modes (Table I)", Modes()),
            ("bispectra", "Bispectra (Tables II to V)", Bispectra()),
            ("tests", "Wilcoxon tests", Tests()),
            ("cepstrum", "Cepstrum (Table VI)", Cepstrum()),
            ("classification", "Classification (Table VII)", Classification()),
            ("claims", "Claims in the text", findings.InTable(SavvidouClaims.Table).ToHtml())
        );

    private SafeHtml Modes()
    {
        var method = Paragraph(
            "Each recording is filtered to below 150 Hz and split into modes, fastest first. "
                + "A mode counts as informative when its kurtosis is beyond what Gaussian noise would give."
        );
        var legend = Paragraph(
            "MVP is mitral valve prolapse, MPC a miscellaneous pathological condition, AD aortic disease, "
                + "CAD coronary artery disease, MR mitral regurgitation, and AS aortic stenosis. "
                + "Table I gives the share of records in which each mode is informative."
        );
        return SafeHtml.Join(method, _figures.Modes(), legend, findings.InTable("I").ToHtml());
    }

    private SafeHtml Bispectra()
    {
        var method = Paragraph(
            "In each of the first four modes, the bispectrum is averaged over all S1 and over all S2. "
                + "Nine features describe its magnitude. "
                + "The tables give their mean and standard deviation over records."
        );
        return SafeHtml.Join(method, _figures.Bispectra(), FeatureTables(), DiagnosisMeans());
    }

    private SafeHtml FeatureTables()
    {
        var tabs = new List<(string, SafeHtml)>();
        foreach (var table in SavvidouPaper.FeatureTables)
            tabs.Add(($"{table.Name}: {table.Sound}, {table.Label.Word()}", findings.InTable(table.Name).ToHtml()));

        return Tabs(tabs);
    }

    private SafeHtml DiagnosisMeans()
    {
        const string Summary = "The features' means for each diagnosis, which the paper mentions but does not print";
        var parts = findings.InTable(SavvidouTables.ByDiagnosis).GroupBy(SoundAndMode);
        return Details(Summary, Tabs([.. parts.Select(part => (part.Key, part.ToHtml()))]));

        // They are the first two words of a row such as "S1 IMF2 Standard Deviation".
        static string SoundAndMode(Finding finding) => string.Join(' ', finding.Row.Split(' ').Take(2));
    }

    private SafeHtml Tests()
    {
        var method = Paragraph(
            "Two-sided p-values, not corrected for 144 tests, as in the paper. "
                + "It prints none of them, so these are ours alone. "
                + "They treat records as independent, although many people gave several."
        );
        var tables = Tabs([
            ("Rank-sum: normal against abnormal", findings.InTable("ranksum").ToHtml()),
            ("Signed-rank: S1 against S2", findings.InTable("signrank").ToHtml()),
        ]);
        return SafeHtml.Join(method, tables, _figures.SquaredEntropy());
    }

    private SafeHtml Cepstrum()
    {
        var method = Paragraph(
            "The highest peak of the real cepstrum estimates the heart's period, which the paper calls pitch. "
                + "IBI is the mean interval between annotated S1 onsets. Both are in seconds."
        );
        var lifters = Paragraph(
            "A lifter splits the complex cepstrum into an impulse response and an input. "
                + "The paper's text describes an exponential lifter; its authors ran a rectangular one."
        );
        var table = findings.InTable("VI").ToHtml();
        return SafeHtml.Join(method, _figures.Cepstrum(), table, lifters, _figures.Deconvolution());
    }

    private SafeHtml Classification()
    {
        var method = Paragraph(
            $"On each of {SavvidouSplits.Count} stratified 75/25 splits of the records, "
                + "the training part is balanced by SMOTEENN and boosted trees are tuned within it. "
                + $"Ours is the mean over splits, above its 95 % range. "
                + $"The learner that ran: {splits.Learner ?? "none"}."
        );
        var caveat = Paragraph(
            "Like the paper's, these splits put records of one person and one stethoscope on both sides. "
                + "They do not tell how the method would do in a new clinic."
        );
        return SafeHtml.Join(method, caveat, findings.InTable("VII").ToHtml(), _figures.Classification());
    }
}
