using Pcg.Charts;
using Pcg.Learning;
using static Pcg.Charts.Blocks;
using static Pcg.Studies.HerStudy;

namespace Pcg.Studies;

/// <summary>The study's part of the report.</summary>
internal static class HerChapter
{
    public static SafeHtml Of(Finding[] findings, (string Name, HerDraw[] Draws)[] variants, HerChoices choices)
    {
        SafeHtml Each(string? table, Func<string, HerDraw[], SafeHtml>? figures = null) =>
            Tabs([
                .. variants.Select(variant =>
                    (
                        variant.Name,
                        SafeHtml.Join(
                            table is null ? SafeHtml.Empty : findings.InTable(table).InVariant(variant.Name).ToHtml(),
                            variant.Draws.Length > 0
                                ? figures?.Invoke(variant.Name, variant.Draws) ?? SafeHtml.Empty
                                : SafeHtml.Empty
                        )
                    )
                ),
            ]);

        return Chapters.Of(
            HerStudy.Paper,
            (
                "features",
                "Cycle spectra",
                SafeHtml.Join(
                    Paragraph(
                        $"Springer's method finds the beats. Each is cut into ten parts, whose spectra give 3,500 magnitudes. The 40 of least p-value are kept. The paper names no test; we take {(choices.RankSumSelection ? "the rank-sum test" : "Welch's t-test")}."
                    ),
                    Paragraph(
                        "Nor does it say whether recordings were brought to one level, and that changes the outcome. So we run it twice: with each scaled to a standard deviation of 1, and as recorded."
                    ),
                    Each(null, (_, draws) => Captioned(Frequencies(draws), "The mean over draws."))
                )
            ),
            (
                "unsure",
                "The unsure cluster",
                SafeHtml.Join(
                    Paragraph(
                        "The paper splits the training records by k-means, and calls one of two clusters unsure. Its Table 1 has no such column, so here too the network answers for every test record. The claims below say how many that cluster would take."
                    ),
                    Each(null, (_, draws) =>
                        Captioned(Elbow(draws[0].Selected.Training), "The training records of the first draw.")
                    ),
                    findings.InTable("unsure").ToHtml()
                )
            ),
            (
                "classification",
                "Classification (Table 1)",
                SafeHtml.Join(
                    Paragraph(
                        $"The paper calls its 304 records training data in one place and test data in another; they are the test set. We draw 45 abnormal and 259 normal test records {choices.Draws} times, and fit the selection, ADASYN and the network on the rest. Ours is the mean over draws, above its 95 % range."
                    ),
                    Each("1", (variant, draws) =>
                        SafeHtml.Join(
                            Captioned(Spread(findings, variant, draws), "A dot for each draw."),
                            Captioned(
                                new[] { ("With ADASYN", draws[0].Balanced), ("Without", draws[0].Plain) }.PlotRoc(
                                    draws[0].Selected.Test
                                ),
                                "The paper's Figure 3, for the first draw."
                            )
                        )
                    )
                )
            ),
            ("claims", "Claims in the text", Each("claims"))
        );
    }

    private static Figure Frequencies(HerDraw[] draws)
    {
        var counts = draws.SelectMany(draw => draw.FrequenciesHz).Order().CountBy(hz => hz).ToArray();
        return BarPlot.Of(
            "Selected frequencies",
            "Frequency (Hz)",
            [.. counts.Select(hz => Text.Number(hz.Key))],
            [("Features of the 40", [.. counts.Select(hz => (double)hz.Value / draws.Length)])]
        );
    }

    private static Figure Elbow(LabelledData rows) =>
        Enumerable
            .Range(1, 8)
            .Select(k => ("", (double)k, KMeans.Fit(rows, k).Inertia))
            .Plot("Clusters", "Sum of squared distances")
            .WithTitle("Elbow plot");

    private static Figure Spread(Finding[] findings, string variant, HerDraw[] draws) =>
        SpreadPlot.Of(
            "With and without ADASYN",
            "Score (%)",
            [
                .. from metric in new (string Name, string Row, Func<ConfusionMatrix, double?> Of)[]
                {
                    ("Accuracy", All, m => m.Accuracy),
                    ("Sensitivity", Abnormal, m => m.Recall(Label.Abnormal)),
                }
                from adasyn in (bool[])[true, false]
                let published = adasyn
                    ? findings.At("1", metric.Row, $"{variant}: {Rate}")
                    : findings.At("claims", $"{metric.Name} {Without}", $"{variant}: %")
                select (
                    adasyn ? metric.Name : published.Row,
                    draws
                        .Select(draw =>
                            100 * metric.Of((adasyn ? draw.Balanced : draw.Plain).Score(draw.Selected.Test)) ?? 0
                        )
                        .ToArray(),
                    published.Published
                ),
            ]
        );
}
