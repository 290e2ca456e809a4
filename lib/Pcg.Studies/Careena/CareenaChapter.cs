using Pcg.Charts;
using Pcg.Learning;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The study's part of the report.</summary>
internal sealed class CareenaChapter(
    IReadOnlyList<Finding> findings,
    StudyData data,
    FeatureTable physioNetFeatures,
    FeatureTable pascalFeatures,
    IReadOnlyList<CareenaPool> pools,
    CareenaChoices choices
)
{
    public SafeHtml Write() =>
        Chapters.Of(
            CareenaPaper.Study,
            ("spectra", "Spectra", Spectra()),
            ("features", "Features (Table 1)", Features()),
            ("tests", "Kolmogorov–Smirnov tests (Table 2)", Tests()),
            ("thresholds", "Thresholds (Table 3)", Thresholds())
        );

    private SafeHtml Spectra()
    {
        var method = Paragraph(
            "Five features describe the spectrum of a whole recording. "
                + $"The paper's text names Hanning's window and its formula is Hamming's; we take {choices.Taper}'s. "
                + $"It gives no frame for the flux; we take {Text.Number(choices.FluxFrameSeconds)} s. "
                + "Its text also swaps the two data sets' rates."
        );
        var physioNet = Chapters.EachClass(data.PhysioNet, physioNetFeatures, SpectrumFigure);
        var pascal = Chapters.EachClass(data.Pascal, pascalFeatures, SpectrumFigure);
        return SafeHtml.Join(method, Tabs([("PhysioNet", physioNet), ("PASCAL", pascal)]));
    }

    private SafeHtml SpectrumFigure(Recording recording)
    {
        var spectrum = Spectrum.Of(Careena.Prepare(recording.Signal), choices.Taper);
        var figure = spectrum.Plot(maxFrequencyHz: 500).WithTitle($"Spectrum of {recording}");
        return Captioned(figure, "The paper's Figures 3 to 6.");
    }

    private SafeHtml Features()
    {
        var method = Paragraph(
            "The paper takes 170 + 170 unnamed records over 8 s from PhysioNet, "
                + "and 30 + 30 from PASCAL's set B, which has enough only with its noisy files. "
                + $"We draw such samples {choices.Draws} times, "
                + "from PhysioNet both within source e and over all sources. "
                + "Ours is the mean over draws, above its 95 % range."
        );
        var caveat = Paragraph("The paper calls the abnormal class \"murmur\". In source e it is coronary disease.");
        return SafeHtml.Join(method, caveat, EachPool("1", HistogramsFigure));
    }

    private static SafeHtml HistogramsFigure(CareenaPool pool)
    {
        var titles = CareenaFeatures.All.Select(feature => feature.TitleWithUnit);
        var titled = new LabelledData(titles, pool.Rows.Rows);
        return Captioned(titled.PlotHistograms(), "The paper's Figure 7, for the whole pool.");
    }

    private SafeHtml Tests()
    {
        var method = Paragraph(
            "H is 1 if P is at most 0.05; ours is the share of draws in which it is. "
                + "P is MATLAB's asymptotic one, and ours is its median over draws."
        );
        return SafeHtml.Join(method, EachPool("2"));
    }

    private SafeHtml Thresholds()
    {
        var method = Paragraph(
            "The paper gives no rule, and seems to score each threshold on the records that chose it. "
                + "We do that with the most accurate cut, and give a five-fold cross-validation beside it. "
                + "No skill is the same with the labels shuffled, which such a cut lifts above 50. All in percent."
        );
        return SafeHtml.Join(method, EachPool("3", AccuracyFigure));
    }

    private static SafeHtml AccuracyFigure(CareenaPool pool)
    {
        var rows = new List<(string Name, double[] Ours, double? Published)>();
        foreach (var row in pool.Published.Table3)
        {
            double[] accuracies = [.. pool.Draws[row.Feature].Select(draw => 100 * (draw.Fitted.Accuracy ?? 0))];
            rows.Add((row.Feature.Title, accuracies, row.Accuracy.Value));
        }

        return Captioned(SpreadPlot.Of("Accuracy of one threshold", "Accuracy (%)", rows), "A dot for each draw.");
    }

    /// <summary>A tab for each pool, with its part of a table and, if it has draws, a figure.</summary>
    private SafeHtml EachPool(string table, Func<CareenaPool, SafeHtml>? figureOf = null)
    {
        var tabs = new List<(string, SafeHtml)>();
        foreach (var pool in pools)
        {
            var numbers = findings.InTable(table).InVariant(pool.Name).ToHtml();
            var figure = pool.HasDraws && figureOf is not null ? figureOf(pool) : SafeHtml.Empty;
            tabs.Add((pool.Name, SafeHtml.Join(numbers, figure)));
        }

        return Tabs(tabs);
    }
}
