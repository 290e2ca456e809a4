using System.Diagnostics;
using Pcg.Charts;
using Pcg.Learning;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings, and writes its chapter.</summary>
internal sealed class YadavStudy(StudyData data, YadavChoices choices, RunOptions options)
{
    private const string Accuracy = "Accuracy (%)",
        Reaching = "Draws that reach 95 % (%)";

    private static readonly (string Name, Func<ConfusionMatrix, double?> Of)[] Results =
    [
        ("True positives", m => m.TruePositives),
        ("False negatives", m => m.FalseNegatives),
        ("True negatives", m => m.TrueNegatives),
        ("False positives", m => m.FalsePositives),
        (Accuracy, m => 100 * m.Accuracy),
        ("Sensitivity (%)", m => 100 * m.Recall(Label.Abnormal)),
        ("Specificity (%)", m => 100 * m.Recall(Label.Normal)),
    ];

    public static Study Paper { get; } =
        new(
            Yadav.Name,
            "Automatic Classification of Normal and Abnormal PCG recording Heart Sound Recording Using Fourier Transform",
            "Yadav, Dutta, Travieso and Alonso"
        );

    public StudyResult Run()
    {
        var table = Yadav.FeaturesWith(choices).Extract(data.PhysioNet, options: options);
        var all = table.Usable();
        var pools = SourcePool
            .PhysioNet.Select(pool => (Pool: pool, Rows: pool.Of(all)))
            .Select(item =>
                (
                    item.Pool,
                    item.Rows,
                    Draws: Draws.Of(
                        item.Rows,
                        YadavPaper.PerClass,
                        choices.Draws,
                        (sample, seed) =>
                        {
                            var split = Splits.Stratified(sample, YadavPaper.TestShare, seed);
                            var classifier = Yadav.Learner(choices).Fit(split.Training);
                            return new Draw(sample, classifier, classifier.Score(split.Test));
                        },
                        options,
                        $"Draws from {item.Pool.Name}"
                    )
                )
            )
            .ToArray();

        var whole = SourcePool.PhysioNet[0].JudgeOf(data, Paper, "I", all);
        double? Mean(int column, Label label) => all.Values(column, label).Select(value => (double?)value).Average();
        Finding[] findings =
        [
            .. YadavPaper.TableI.Select(
                (published, i) =>
                    whole
                        .Lacking("The paper names neither these records nor its cepstrum's scale.")
                        .Number(
                            $"{(i < 10 ? Label.Normal : Label.Abnormal)} {i + 1}",
                            "Cepstrum mean",
                            published,
                            default
                        )
            ),
            .. from label in Enum.GetValues<Label>()
            from feature in new[] { (Column: 1, Name: "Cepstrum mean"), (Column: 0, Name: "Fourier ratio") }
            select whole.Ours($"{label}, mean of all", feature.Name, Mean(feature.Column, label)),
            .. pools.SelectMany(pool =>
                TableII(pool.Pool.JudgeOf(data, Paper, "II", pool.Rows), pool.Pool.Name, pool.Draws)
            ),
            whole
                .ForTable("claims")
                .Claim(
                    "The cepstrum's mean is higher in normal records",
                    [
                        new(
                            "the means of all records",
                            Mean(1, Label.Normal) - Mean(1, Label.Abnormal) is { } gap ? gap > 0 : null
                        ),
                    ]
                ),
            whole
                .ForTable("claims")
                .Lacking("A time depends on the machine, so ours is in the report alone.")
                .Number("Time per record", "seconds", YadavPaper.SecondsPerRecord, default),
        ];
        return new StudyResult(Paper, [data.PhysioNet], findings)
        {
            Warnings = [.. table.Problems],
            Learner = pools[0].Draws.Length > 0 ? Yadav.Learner(choices).Name : null,
            TableTitles = new Dictionary<string, string>
            {
                ["I"] = "Features of 20 records",
                ["II"] = "Classification",
                ["claims"] = "Statements in the text",
            },
            Headlines =
            [
                .. pools.Select(pool =>
                    ($"Accuracy in % on 20 records, from {pool.Pool.Name}", findings.At("II", Accuracy, pool.Pool.Name))
                ),
            ],
            Chapter = () => Chapter(findings, table, [.. pools.Select(pool => (pool.Pool.Name, pool.Draws))]),
        };
    }

    private static IEnumerable<Finding> TableII(Judge judge, string pool, Draw[] draws) =>
        [
            .. Results.Zip(YadavPaper.TableII, (result, published) =>
                judge.Number(
                    result.Name,
                    pool,
                    published,
                    Estimate.Over(draws.Select(draw => result.Of(draw.Score))),
                    ifDiffers: "The paper's records are unnamed, and its cepstrum may not be ours."
                )
            ),
            judge.Ours(
                Reaching,
                pool,
                Estimate.Over(draws.Select(draw => draw.Score.Accuracy >= 0.95 ? 100 : (double?)0)).Value
            ),
        ];

    private SafeHtml Chapter(Finding[] findings, FeatureTable table, (string Name, Draw[] Draws)[] pools) =>
        Chapters.Of(
            YadavStudy.Paper,
            (
                "stages",
                "From sound to two numbers",
                SafeHtml.Join(
                    Paragraph(
                        $"A recording is brought to 1,000 Hz and filtered to 20 to 450 Hz. One feature is the mean of its magnitude spectrum over the maximum. The other is the mean of a cepstrum from an autoregressive spectrum. The paper gives neither that model's order nor its scale: we take order {choices.ModelOrder}, and coefficients 1 to {choices.ModelOrder}."
                    ),
                    Chapters.EachClass(data.PhysioNet, table, recording =>
                        Captioned(
                            Stages(recording).WithTitle($"Stages of {recording}"),
                            "The paper's Figures 2 to 5: the first four seconds, and the spectrum of the whole record."
                        )
                    ),
                    TimePerRecord(table)
                )
            ),
            (
                "features",
                "Features (Table I)",
                SafeHtml.Join([
                    .. table.Rows.Any(row => row.IsOk)
                        ? table.Columns.Select(column =>
                            Captioned(
                                table.Plot(column),
                                "The paper's Figure 7, for all records and within each source."
                            )
                        )
                        : [],
                    findings.InTable("I").Where(finding => finding.Published is null).ToHtml(),
                    Details(
                        "The paper's 20 values. Its Fourier column is lost from the text that we have.",
                        findings.InTable("I").Where(finding => finding.Published is not null).ToHtml()
                    ),
                ])
            ),
            (
                "classification",
                "Classification (Table II)",
                SafeHtml.Join([
                    Paragraph(
                        $"The paper does not name its 50 normal and 50 abnormal records, so we draw such a sample {choices.Draws} times. On each, {Yadav.Learner(choices).Name} learns from 80 records and is tested on 20. Ours is the mean over draws, above its 95 % range."
                    ),
                    findings.InTable("II").ToHtml(),
                    .. pools[0].Draws is [var first, ..]
                        ?
                        [
                            Captioned(
                                SpreadPlot.Of(
                                    "Accuracy on 20 test records",
                                    Accuracy,
                                    [
                                        .. pools.Select(pool =>
                                            (
                                                pool.Name,
                                                pool.Draws.Select(draw => 100 * draw.Score.Accuracy ?? 0).ToArray(),
                                                (double?)YadavPaper.TableII[4].Value
                                            )
                                        ),
                                    ]
                                ),
                                "A dot for each draw."
                            ),
                            Captioned(
                                first.Classifier.Plot(first.Sample),
                                "The first draw from all sources, training and test records alike."
                            ),
                        ]
                        : (SafeHtml[])[],
                ])
            ),
            ("claims", "Claims in the text", findings.InTable("claims").ToHtml())
        );

    private static Figure Stages(Recording recording) =>
        new[]
        {
            ("As recorded", recording.Signal),
            ("At 1,000 Hz", recording.Signal.Resample(Yadav.RateHz)),
            ("Filtered", Yadav.Filter(recording.Signal)),
        }.PlotWithSpectra(seconds: 4);

    private SafeHtml TimePerRecord(FeatureTable table)
    {
        var sample = new Dataset(
            "timed",
            table.Rows.Where(row => row.IsOk).Take(50).Select(row => data.PhysioNet[row.Record])
        );
        var clock = Stopwatch.StartNew();
        Yadav.FeaturesWith(choices).Extract(sample, options: new RunOptions { Threads = 1, Cache = null });
        return sample.Count == 0
            ? SafeHtml.Empty
            : Paragraph(
                $"Time per record on this machine, reading included: {Text.Rounded(clock.Elapsed.TotalSeconds / sample.Count, 2)} s. The paper has {YadavPaper.SecondsPerRecord.Digits} s in MATLAB."
            );
    }

    private sealed record Draw(LabelledData Sample, Classifier Classifier, ConfusionMatrix Score);
}
