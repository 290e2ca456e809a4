using Pcg.Charts;
using static Pcg.Charts.Blocks;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings, and writes its chapter.</summary>
internal static class BerraihStudy
{
    private const string HowToSupply =
        "The paper's teaching recordings are not public. If you have them, put them in the data root as berraih/N.wav, berraih/AS.wav and so on, named by its abbreviations.";

    public static Study Paper { get; } =
        new(
            Berraih.Name,
            "Preliminary study in the analysis of the severity of cardiac pathologies using the higher-order spectra on the heart-beats signals",
            "Berraih, Baakek and Debbal"
        );

    public static StudyResult Run(StudyData data, RunOptions options)
    {
        var teaching = new BerraihFeatures(Berraih.PaperRateHz).Extract(data.Teaching, BeatSource.Auto, options);
        var severities = BerraihSeverity.All(data, options);
        Finding[] claims = [.. severities.Select(severity => severity.Claim())];
        Finding[] findings =
        [
            .. from table in BerraihPaper.Tables
            from feature in table.Features.Index()
            from name in table.Recordings.Index()
            let ours = teaching
                .Where(row => row.Record.Equals(name.Item, StringComparison.OrdinalIgnoreCase))
                .Column(BerraihFeatures.Column(feature.Item))
                .FirstOrDefault(null as double?)
            let judge = ours is null
                ? Paper.JudgeOf(table.Table, data).Lacking(HowToSupply)
                : Paper.JudgeOf(table.Table, data)
            select judge.Number(
                feature.Item,
                name.Item,
                table.Cells[feature.Index][name.Index],
                ours,
                ifDiffers: "The paper gives neither the recordings' level nor its features' scale."
            ),
            .. severities.SelectMany(severity => severity.Findings()),
            .. claims,
        ];
        return new StudyResult(Paper, [data.PhysioNet, data.CirCor, data.Teaching], findings)
        {
            Warnings = [.. teaching.Problems, .. severities.SelectMany(severity => severity.Warnings)],
            TableTitles = new Dictionary<string, string>
            {
                ["1"] = "Energetic ratios",
                ["2"] = "Recordings without murmurs",
                ["3"] = "Recordings with clicks",
                ["4"] = "Recordings with murmurs",
                ["5"] = "Four mitral prolapses",
                ["claims"] = "The features follow severity",
            },
            Headlines =
            [
                ("Features of 10 that rise with the energetic ratio", claims[0]),
                ("Features of 10 that rise with CirCor's murmur grade", claims[2]),
            ],
            Chapter = () => Chapter(findings, severities, data, options),
        };
    }

    private static SafeHtml Chapter(
        Finding[] findings,
        BerraihSeverity[] severities,
        StudyData data,
        RunOptions options
    )
    {
        var rising = Berraih.RisingMurmur([0.02, 0.15, 0.3, 0.5, 0.7], options.Seed);
        Recording[] shown =
        [
            .. ((string[])["Normal", "MR", "AS"])
                .Select(diagnosis =>
                    data.PhysioNet.FirstOrDefault(recording =>
                        recording.Diagnosis == diagnosis
                        && recording.IsNoisy != true
                        && (recording.IsSimulated || recording.Source == "c")
                    )
                )
                .OfType<Recording>()
                .DefaultIfEmpty(rising[2]),
        ];
        var intervals =
            from severity in severities
            from feature in severity.Correlations
            where feature.Value is { Value: not null, Low: not null }
            select (
                severity.Name,
                feature.Key,
                feature.Value.Value!.Value,
                feature.Value.Low!.Value,
                feature.Value.High!.Value
            );

        return Chapters.Of(
            BerraihStudy.Paper,
            (
                "bispectra",
                "Bispectra",
                SafeHtml.Join(
                    Paragraph(
                        "A recording is cut into frames of 32 ms. Fifteen features describe each frame's bispectrum, and are averaged. As printed, Avar is always 0, so we take the mean absolute deviation; the phase entropy lacks its minus sign, and its ceiling suggests 36 bins. Entropies are scaled to 1, and the empty row at 0 Hz is left out."
                    ),
                    Tabs([
                        .. shown.Select(example =>
                            (example.Diagnosis ?? example.Name, Chapters.Draw(example, Pictures))
                        ),
                    ])
                )
            ),
            (
                "tables",
                "The paper's recordings (Tables 1 to 5)",
                SafeHtml.Join(
                    Paragraph(
                        "The paper shows three or four recordings in each table, and only the features that \"gave a good correlation\". With three recordings, one feature in six rises by chance."
                    ),
                    Details(
                        "Its numbers",
                        Tabs([
                            .. BerraihPaper.Tables.Select(table =>
                                ($"Table {table.Table}", findings.InTable(table.Table).ToHtml())
                            ),
                        ])
                    ),
                    Captioned(
                        Bars(Berraih.Features.Extract(rising, BeatSource.Reference, options with { Progress = null })),
                        "The kind of figure that the paper shows, for one simulated heart whose murmur grows."
                    )
                )
            ),
            (
                "severity",
                "Do the features follow severity?",
                SafeHtml.Join(
                    Paragraph(
                        "We test the claim on many more recordings, against five measures: the energetic ratio of PhysioNet's clean records, which is the paper's own reference; a simulated murmur's energy; CirCor's grade, where each murmur is loudest; the degree of disease in source c; and the murmur's strength in source b. The ratio counts noise as murmur."
                    ),
                    Captioned(
                        IntervalPlot.Of("Rank correlation with severity", "Spearman's ρ", 0, [.. intervals]),
                        "With 95 % intervals over subjects. A feature counts as rising if its whole interval lies above 0."
                    ),
                    findings.InTable("claims").ToHtml(),
                    Details("The correlations as numbers", findings.InTable(BerraihSeverity.Table).ToHtml())
                )
            )
        );
    }

    private static SafeHtml Pictures(Recording recording)
    {
        var bispectrum = Berraih.BispectrumOf(recording.Signal);
        return SafeHtml.Join(
            Captioned(recording.Plot(seconds: 4), "The first four seconds."),
            SafeHtml.Of(
                $"""<div class="pair">{Captioned(bispectrum.PlotSurface(), "Averaged over all frames. Drag to turn.")}{Captioned(bispectrum.PlotContours(), "The same from above.")}</div>"""
            )
        );
    }

    private static Figure Bars(FeatureTable table) =>
        BarPlot.Of(
            "Features of a simulated murmur",
            "Murmur's share (%)",
            [.. table.Rows.Select(row => row.Record.Split(' ')[^2])],
            [
                .. ((string[])["Mamp", "Max", "BE1", "Pe", "H2", "aWCOBx"]).Select(title =>
                    (title, table.Values(BerraihFeatures.Column(title)))
                ),
            ],
            ("Energetic ratio", table.Values(BerraihFeatures.Column(BerraihFeatures.Ratio)))
        );
}
