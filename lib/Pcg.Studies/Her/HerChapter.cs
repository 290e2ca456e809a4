using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The study's part of the report.</summary>
internal sealed class HerChapter(
    IReadOnlyList<Finding> findings,
    IReadOnlyList<HerVariant> variants,
    HerChoices choices
)
{
    public SafeHtml Write() =>
        Chapters.Of(
            HerPaper.Study,
            ("features", "Cycle spectra", CycleSpectra()),
            ("unsure", "The unsure cluster", UnsureCluster()),
            ("classification", "Classification (Table 1)", Classification()),
            ("claims", "Claims in the text", EachVariant(table: "claims"))
        );

    private SafeHtml CycleSpectra()
    {
        string test = choices.RankSumSelection ? "the rank-sum test" : "Welch's t-test";
        var method = Paragraph(
            "Springer's method finds the beats. Each is cut into ten parts, whose spectra give 3,500 magnitudes. "
                + $"The 40 of least p-value are kept. The paper names no test; we take {test}."
        );
        var levels = Paragraph(
            "Nor does it say whether recordings were brought to one level, and that changes the outcome. "
                + "So we run it twice: with each scaled to a standard deviation of 1, and as recorded."
        );
        return SafeHtml.Join(method, levels, EachVariant(figuresOf: FrequenciesFigure));
    }

    private static SafeHtml FrequenciesFigure(HerDraw[] draws)
    {
        var selectedHz = draws.SelectMany(draw => draw.FrequenciesHz).Order();
        var frequencies = new List<string>();
        var meanCounts = new List<double>();
        foreach (var (hz, count) in selectedHz.CountBy(hz => hz))
        {
            frequencies.Add(Text.Number(hz));
            meanCounts.Add((double)count / draws.Length);
        }

        var bars = ("Features of the 40", meanCounts.ToArray());
        var figure = BarPlot.Of("Selected frequencies", "Frequency (Hz)", frequencies, [bars]);
        return Captioned(figure, "The mean over draws.");
    }

    private SafeHtml UnsureCluster()
    {
        var method = Paragraph(
            "The paper splits the training records by k-means, and calls one of two clusters unsure. "
                + "Its Table 1 has no such column, so here too the network answers for every test record. "
                + "The claims below say how many that cluster would take."
        );
        return SafeHtml.Join(method, EachVariant(figuresOf: ElbowFigure), findings.InTable("unsure").ToHtml());
    }

    private static SafeHtml ElbowFigure(HerDraw[] draws)
    {
        var points = draws[0].Inertias.Select((inertia, index) => (Series: "", Clusters: index + 1.0, inertia));
        var figure = points.Plot("Clusters", "Sum of squared distances").WithTitle("Elbow plot");
        return Captioned(figure, "The training records of the first draw.");
    }

    private SafeHtml Classification()
    {
        var method = Paragraph(
            "The paper calls its 304 records training data in one place and test data in another; "
                + $"they are the test set. We draw 45 abnormal and 259 normal test records {choices.Draws} times, "
                + "and fit the selection, ADASYN and the network on the rest. "
                + "Ours is the mean over draws, above its 95 % range."
        );
        var results = EachVariant(table: "1", draws => SafeHtml.Join(ScoresFigure(draws), RocFigure(draws[0])));
        return SafeHtml.Join(method, results);
    }

    private static SafeHtml ScoresFigure(HerDraw[] draws)
    {
        double[] accuracy = Percent(draw => draw.BalancedScore.Accuracy);
        double[] plainAccuracy = Percent(draw => draw.PlainScore.Accuracy);
        double[] sensitivity = Percent(draw => draw.BalancedScore.Recall(Label.Abnormal));
        double[] plainSensitivity = Percent(draw => draw.PlainScore.Recall(Label.Abnormal));
        (string Name, double[] Ours, double? Published)[] rows =
        [
            ("Accuracy", accuracy, HerPaper.Table1.All.PercentRight.Value),
            ("Accuracy without ADASYN", plainAccuracy, HerPaper.AccuracyPercentWithoutAdasyn.Value),
            ("Sensitivity", sensitivity, HerPaper.Table1.Abnormal.PercentRight.Value),
            ("Sensitivity without ADASYN", plainSensitivity, HerPaper.SensitivityPercentWithoutAdasyn.Value),
        ];
        return Captioned(SpreadPlot.Of("With and without ADASYN", "Score (%)", rows), "A dot for each draw.");

        double[] Percent(Func<HerDraw, double?> share) => [.. draws.Select(draw => 100 * (share(draw) ?? 0))];
    }

    private static SafeHtml RocFigure(HerDraw first) =>
        Captioned(RocPlot.Of(first.Curves), "The paper's Figure 3, for the first draw.");

    /// <summary>A tab for each variant, with its part of a table and, if it has draws, figures of them.</summary>
    private SafeHtml EachVariant(string? table = null, Func<HerDraw[], SafeHtml>? figuresOf = null)
    {
        var tabs = new List<(string, SafeHtml)>();
        foreach (var (name, draws) in variants)
        {
            var numbers = table is null ? SafeHtml.Empty : findings.InTable(table).InVariant(name).ToHtml();
            var figures = draws.Length > 0 && figuresOf is not null ? figuresOf(draws) : SafeHtml.Empty;
            tabs.Add((name, SafeHtml.Join(numbers, figures)));
        }

        return Tabs(tabs);
    }
}
