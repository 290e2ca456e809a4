using System.Diagnostics;
using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The study's part of the report.</summary>
internal sealed class YadavChapter(
    IReadOnlyList<Finding> findings,
    Dataset records,
    FeatureTable features,
    YadavPool allSources,
    YadavPool sourceE,
    YadavChoices choices
)
{
    private const int TimedRecords = 50;

    public SafeHtml Write() =>
        Chapters.Of(
            YadavPaper.Study,
            ("stages", "From sound to two numbers", Stages()),
            ("features", "Features (Table I)", Features()),
            ("classification", "Classification (Table II)", Classification()),
            ("claims", "Claims in the text", findings.InTable("claims").ToHtml())
        );

    private SafeHtml Stages()
    {
        var method = Paragraph(
            "A recording is brought to 1,000 Hz and filtered to 20 to 450 Hz. "
                + "One feature is the mean of its magnitude spectrum over the maximum. "
                + "The other is the mean of a cepstrum from an autoregressive spectrum. "
                + "The paper gives neither that model's order nor its scale: "
                + $"we take order {choices.ModelOrder}, and coefficients 1 to {choices.ModelOrder}."
        );
        return SafeHtml.Join(method, Chapters.EachClass(records, features, StagesFigure), TimePerRecord());
    }

    private static SafeHtml StagesFigure(Recording recording)
    {
        (string Name, Signal Signal)[] stages =
        [
            ("As recorded", recording.Signal),
            ("At 1,000 Hz", recording.Signal.Resample(Yadav.RateHz)),
            ("Filtered", Yadav.Filter(recording.Signal)),
        ];
        return Captioned(
            stages.PlotWithSpectra(seconds: 4).WithTitle($"Stages of {recording}"),
            "The paper's Figures 2 to 5: the first four seconds, and the spectrum of the whole record."
        );
    }

    private SafeHtml TimePerRecord()
    {
        var rows = features.Rows.Where(row => row.IsOk).Take(TimedRecords);
        var sample = new Dataset("timed", rows.Select(row => records[row.Record]));
        if (sample.Count == 0)
            return SafeHtml.Empty;

        var clock = Stopwatch.StartNew();
        Yadav.FeaturesWith(choices).Extract(sample, options: new RunOptions { Threads = 1, Cache = null });
        double seconds = clock.Elapsed.TotalSeconds / sample.Count;
        return Paragraph(
            $"Time per record on this machine, reading included: {Text.Rounded(seconds, digits: 2)} s. "
                + $"The paper has {YadavPaper.SecondsPerRecord.Digits} s in MATLAB."
        );
    }

    private SafeHtml Features()
    {
        var ours = findings.InTable("I").Where(finding => finding.Published is null);
        var published = findings.InTable("I").Where(finding => finding.Published is not null);
        return SafeHtml.Join(
            FeatureFigures(),
            ours.ToHtml(),
            Details("The paper's 20 values. Its Fourier column is lost from the text that we have.", published.ToHtml())
        );
    }

    private SafeHtml FeatureFigures()
    {
        const string Caption = "The paper's Figure 7, for all records and within each source.";
        if (!features.Rows.Any(row => row.IsOk))
            return SafeHtml.Empty;

        return SafeHtml.Join(features.Columns.Select(column => Captioned(features.Plot(column), Caption)));
    }

    private SafeHtml Classification()
    {
        var method = Paragraph(
            "The paper does not name its 50 normal and 50 abnormal records, "
                + $"so we draw such a sample {choices.Draws} times. "
                + $"On each, {Yadav.Learner(choices).Name} learns from 80 records and is tested on 20. "
                + "Ours is the mean over draws, above its 95 % range."
        );
        return SafeHtml.Join(method, findings.InTable("II").ToHtml(), DrawFigures());
    }

    private SafeHtml DrawFigures()
    {
        if (allSources.Draws.Length == 0)
            return SafeHtml.Empty;

        double published = YadavPaper.TableII.AccuracyPercent.Value;
        var spread = SpreadPlot.Of(
            "Accuracy on 20 test records",
            "Accuracy (%)",
            [(allSources.Name, Accuracies(allSources), published), (sourceE.Name, Accuracies(sourceE), published)]
        );
        var first = allSources.Draws[0];
        var boundary = first.Classifier.Plot(first.Sample);
        return SafeHtml.Join(
            Captioned(spread, "A dot for each draw."),
            Captioned(boundary, "The first draw from all sources, training and test records alike.")
        );

        static double[] Accuracies(YadavPool pool) => [.. pool.Draws.Select(draw => 100 * (draw.Score.Accuracy ?? 0))];
    }
}
