using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings, and writes its chapter.</summary>
internal static class CareenaStudy
{
    private const string Median = "Median frequency";

    public static Study Paper { get; } =
        new(
            Careena.Name,
            "Significance of Frequency Domain Features of PCG Records for Murmur Detection - An Investigation",
            "Careena, Mary Synthuja Jain Preetha and Arun"
        );

    public static StudyResult Run(StudyData data, CareenaChoices choices, RunOptions options)
    {
        FeatureTable Measure(Dataset records) =>
            Careena.FeaturesWith(choices).Extract(records.Where(IsLongOrUnreadable), options: options);
        var physioNet = Measure(data.PhysioNet);
        var pascal = Measure(
            data.Pascal.Where(recording =>
                recording.IsSimulated || recording is { Source: KnownSources.PascalB, Diagnosis: "Normal" or "Murmur" }
            )
        );

        // The counts are of records over 8 s, which leaves out all of source b.
        CareenaPool[] pools =
        [
            CareenaPool.Of(
                SourcePool.PhysioNet[1] with
                {
                    Records = 2054,
                },
                CareenaPaper.PhysioNet,
                physioNet.Usable(),
                choices.Draws,
                options
            ),
            CareenaPool.Of(
                SourcePool.PhysioNet[0] with
                {
                    Records = 2658,
                },
                CareenaPaper.PhysioNet,
                physioNet.Usable(),
                choices.Draws,
                options
            ),
            CareenaPool.Of(
                new("PASCAL", KnownDataset.Pascal, null, 138),
                CareenaPaper.Pascal,
                pascal.Usable(),
                choices.Draws,
                options
            ),
        ];
        Finding[] findings =
        [
            .. pools.SelectMany(pool => pool.Findings(data)).OrderBy(finding => finding.Table, StringComparer.Ordinal),
        ];
        return new StudyResult(Paper, [data.PhysioNet, data.Pascal], findings)
        {
            Warnings = [.. physioNet.Problems, .. pascal.Problems],
            Learner = pools.Any(pool => pool.Draws.Length > 0) ? new Learning.ThresholdRule().Name : null,
            TableTitles = new Dictionary<string, string>
            {
                ["1"] = "Features",
                ["2"] = "Kolmogorov–Smirnov tests",
                ["3"] = "Thresholds",
            },
            Headlines =
            [
                .. pools.Select(pool =>
                    (
                        $"Accuracy in % by median frequency, from {pool.Pool.Name}",
                        findings.At("3", Median, pool.ColumnOf(CareenaPool.Accuracy))
                    )
                ),
            ],
            Chapter = () =>
                Chapter(
                    findings,
                    pools,
                    choices,
                    [("PhysioNet", data.PhysioNet, physioNet), ("PASCAL", data.Pascal, pascal)]
                ),
        };
    }

    /// <summary>A record that cannot be read is kept, so that its row names it.</summary>
    private static bool IsLongOrUnreadable(Recording recording)
    {
        try
        {
            return recording.Signal.DurationSeconds > CareenaPaper.ShortestSeconds;
        }
        catch (PcgException)
        {
            return true;
        }
    }

    private static SafeHtml Chapter(
        Finding[] findings,
        CareenaPool[] pools,
        CareenaChoices choices,
        (string Name, Dataset Data, FeatureTable Table)[] sets
    )
    {
        SafeHtml EachPool(string table, Func<CareenaPool, SafeHtml>? figure = null) =>
            Tabs([
                .. pools.Select(pool =>
                    (
                        pool.Pool.Name,
                        SafeHtml.Join(
                            findings.InTable(table).InVariant(pool.Pool.Name).ToHtml(),
                            pool.Draws.Length > 0 ? figure?.Invoke(pool) ?? SafeHtml.Empty : SafeHtml.Empty
                        )
                    )
                ),
            ]);

        return Chapters.Of(
            CareenaStudy.Paper,
            (
                "spectra",
                "Spectra",
                SafeHtml.Join(
                    Paragraph(
                        $"Five features describe the spectrum of a whole recording. The paper's text names Hanning's window and its formula is Hamming's; we take {choices.Taper}'s. It gives no frame for the flux; we take {Text.Number(choices.FluxFrameSeconds)} s. Its text also swaps the two data sets' rates."
                    ),
                    Tabs([
                        .. sets.Select(set =>
                            (
                                set.Name,
                                Chapters.EachClass(set.Data, set.Table, recording =>
                                    Captioned(
                                        Spectrum
                                            .Of(Careena.Prepare(recording.Signal), choices.Taper)
                                            .Plot(maxFrequencyHz: 500)
                                            .WithTitle($"Spectrum of {recording}"),
                                        "The paper's Figures 3 to 6."
                                    )
                                )
                            )
                        ),
                    ])
                )
            ),
            (
                "features",
                "Features (Table 1)",
                SafeHtml.Join(
                    Paragraph(
                        $"The paper takes 170 + 170 unnamed records over 8 s from PhysioNet, and 30 + 30 from PASCAL's set B, which has enough only with its noisy files. We draw such samples {choices.Draws} times, from PhysioNet both within source e and over all sources. Ours is the mean over draws, above its 95 % range."
                    ),
                    Paragraph("The paper calls the abnormal class \"murmur\". In source e it is coronary disease."),
                    EachPool("1", pool =>
                        Captioned(
                            new Learning.LabelledData(
                                CareenaPaper.Features.Select((name, f) => f < 4 ? $"{name} (Hz)" : name),
                                pool.Rows.Rows
                            ).PlotHistograms(),
                            "The paper's Figure 7, for the whole pool."
                        )
                    )
                )
            ),
            (
                "tests",
                "Kolmogorov–Smirnov tests (Table 2)",
                SafeHtml.Join(
                    Paragraph(
                        "H is 1 if P is at most 0.05; ours is the share of draws in which it is. P is MATLAB's asymptotic one, and ours is its median over draws."
                    ),
                    EachPool("2")
                )
            ),
            (
                "thresholds",
                "Thresholds (Table 3)",
                SafeHtml.Join(
                    Paragraph(
                        "The paper gives no rule, and seems to score each threshold on the records that chose it. We do that with the most accurate cut, and give a five-fold cross-validation beside it. All in percent."
                    ),
                    EachPool("3", pool =>
                        Captioned(
                            SpreadPlot.Of(
                                "Accuracy of one threshold",
                                "Accuracy (%)",
                                [
                                    .. CareenaPaper.Features.Select(
                                        (name, f) =>
                                            (
                                                name,
                                                pool.Draws.Select(draw => 100 * draw[f].Fitted.Accuracy ?? 0).ToArray(),
                                                (double?)pool.Paper.Table3[f][0].Value
                                            )
                                    ),
                                ]
                            ),
                            "A dot for each draw."
                        )
                    )
                )
            )
        );
    }
}
