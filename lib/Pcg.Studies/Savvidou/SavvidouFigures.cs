using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>The paper's figures, of the paper's records. Where one is absent, the first usable record of its diagnosis stands in.</summary>
internal sealed class SavvidouFigures(SavvidouMeasurements measured)
{
    private const double ShownSeconds = 3;

    private static readonly (string Diagnosis, string Record)[] Shown =
    [
        ("Normal", "a0012"),
        ("Benign", "a0004"),
        ("MVP", "a0040"),
        ("MPC", "a0203"),
        ("AD", "a0213"),
        ("CAD", "b0063"),
        ("MR", "c0012"),
        ("AS", "c0026"),
    ];

    public static SafeHtml Classification(SavvidouClassification result)
    {
        if (result.Runs.Count == 0)
            return Paragraph("There are too few records of a class to train on.");
        double[] Each(Func<SavvidouClassification.Run, double?> metric) =>
            [.. result.Runs.Select(metric).OfType<double>()];
        var spread = SpreadPlot.Of(
            "Scores on the test quarter",
            "Score",
            [
                (
                    "Recall of normal",
                    Each(run => run.Score.Recall(Label.Normal)),
                    SavvidouPaper.TableVII[0].Cells[1].Value
                ),
                (
                    "Recall of abnormal",
                    Each(run => run.Score.Recall(Label.Abnormal)),
                    SavvidouPaper.TableVII[1].Cells[1].Value
                ),
                (
                    "Balanced accuracy",
                    Each(run => run.Score.BalancedAccuracy),
                    SavvidouPaper.Overall.BalancedAccuracy.Value
                ),
                ("The same, from the source alone", Each(run => run.SourceOnlyScore.BalancedAccuracy), null),
            ]
        );
        return SafeHtml.Join(
            Captioned(spread, "A dot for each split."),
            Captioned(
                result.Runs[0].Tuned.Plot(),
                "The paper's Figure 3, for the first split. Each split is tuned anew within its own training part."
            )
        );
    }

    public SafeHtml Modes() =>
        EachDiagnosis(
            (recording, filtered, beats) =>
                Captioned(
                    Emd.Decompose(filtered, SavvidouMeasurements.TestedModes)
                        .Plot(beats, ShownSeconds)
                        .WithTitle($"Modes of {recording} (amplitude)"),
                    "The paper's Figure 1: the first three seconds, with S1 and S2 shaded. Each row has its own scale. Drag to zoom."
                )
        );

    public SafeHtml Bispectra() =>
        EachDiagnosis(
            (recording, filtered, beats) =>
            {
                var modes = Emd.Decompose(filtered, SavvidouFeatures.Modes.Count).Modes;
                var grid =
                    from sound in SavvidouFeatures.Sounds
                    from mode in modes.Index()
                    select ($"{sound} IMF{mode.Index + 1}", Savvidou.BispectrumOf(mode.Item, beats, sound));
                return Captioned(
                    grid.Plot().WithTitle($"Bispectra of {recording}"),
                    "The paper's Figures 4 and 5. Each panel is scaled to its own peak, and is symmetric about its diagonal."
                );
            }
        );

    public SafeHtml Cepstrum() =>
        Draw(Example("Normal", Shown[0].Record), (recording, filtered, beats) =>
            Captioned(
                Savvidou
                    .CepstrumOf(filtered, beats)
                    .Plot(Savvidou.ShortestPeriodSeconds)
                    .WithTitle($"Real cepstrum of {recording}"),
                "The paper's Figure 2: the first three beats, over the quefrencies that are searched."
            )
        );

    public SafeHtml Deconvolution() =>
        Tabs([
            .. Enum.GetValues<Lifter>()
                .Select(lifter => ($"{lifter} lifter", Draw(Example("MVP", "a0001"), (recording, filtered, beats) =>
                        {
                            var search = Savvidou.Deconvolutions(filtered, beats, lifter);
                            return SafeHtml.Join(
                                Captioned(
                                    search.MinBy(parts => parts.Nrmse)!.Plot(),
                                    $"The paper's Figures 6 and 7, for three beats of {recording}."
                                ),
                                Captioned(search.Plot(), "The search for the lifter's length.")
                            );
                        }))),
        ]);

    private static SafeHtml Draw(Recording? example, Func<Recording, Signal, Segmentation, SafeHtml> draw) =>
        Chapters.Draw(example, recording =>
            draw(recording, Savvidou.Filter(recording.Signal), recording.ReferenceBeats!)
        );

    private SafeHtml EachDiagnosis(Func<Recording, Signal, Segmentation, SafeHtml> draw) =>
        Tabs([.. Shown.Select(shown => (shown.Diagnosis, Draw(Example(shown.Diagnosis, shown.Record), draw)))]);

    private Recording? Example(string diagnosis, string preferred) =>
        measured
            .With(diagnosis, measured.Features)
            .Rows.OrderBy(row => row.Record != preferred)
            .Select(row => measured.Records[row.Record])
            .FirstOrDefault();
}
