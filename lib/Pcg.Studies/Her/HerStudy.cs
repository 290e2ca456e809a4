using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal sealed class HerStudy(StudyData data, HerChoices choices, RunOptions options)
{
    public const string Rate = "Right (%)",
        Abnormal = "Actual abnormal",
        All = "All",
        Without = "without ADASYN";

    private const string Normal = "Actual normal",
        Scaled = "scaled",
        AsRecorded = "as recorded";
    private const int FewestOfAClass = 20;

    /// <summary>Table 1, digit for digit: predicted abnormal, predicted normal, total, and the percentage that is right.</summary>
    private static readonly (string Row, PrintedNumber[] Published, Func<ConfusionMatrix, double?[]> Ours)[] Table1 =
    [
        (Abnormal, PrintedNumber.Row("38 7 45 84.4"), m =>
            [m.TruePositives, m.FalseNegatives, m.Support(Label.Abnormal), 100 * m.Recall(Label.Abnormal)]
        ),
        (Normal, PrintedNumber.Row("34 225 259 86.9"), m =>
            [m.FalsePositives, m.TrueNegatives, m.Support(Label.Normal), 100 * m.Recall(Label.Normal)]
        ),
        (All, PrintedNumber.Row("72 232 304 86.5"), m =>
            [m.TruePositives + m.FalsePositives, m.FalseNegatives + m.TrueNegatives, m.Total, 100 * m.Accuracy]
        ),
    ];

    public static Study Paper { get; } =
        new(Her.Name, "Using Time-Frequency Features to Recognize Abnormal Heart Sounds", "Her and Chiu");

    public StudyResult Run()
    {
        // As in the paper, a record in which no beat fits is kept, as a vector of zeros. The last column is each recording's level.
        var table = FeatureTable.Extract(
            data.PhysioNet,
            [Her.FeaturesAsRecorded, new Level()],
            BeatSource.From(Segmenter.Springer),
            options
        );
        var zeros = table.Rows.Where(row => row.Status == HerFeatures.NoBeatFits).Select(row => row.Record).ToHashSet();
        FeatureRow[] rows =
        [
            .. table.Rows.Where(row => row.Label is not null && (row.IsOk || zeros.Contains(row.Record))),
        ];
        int count =
            Enum.GetValues<Label>().Min(label => rows.Count(row => row.Label == label)) < FewestOfAClass
                ? 0
                : choices.Draws;
        (string Name, HerDraw[] Draws)[] variants =
        [
            .. ((string[])[Scaled, AsRecorded]).Select(variant =>
            {
                var all = new LabelledData(
                    Her.Features.Columns,
                    rows.Select(row => new LabelledRow(
                        row.Values.SkipLast(1).Select(value => value / (variant == Scaled ? row.Values[^1] : 1) ?? 0),
                        row.Label!.Value
                    )
                    {
                        Record = row.Record,
                    })
                );
                return (
                    variant,
                    options.Map($"Networks, {variant}", [.. Enumerable.Range(0, count)], draw =>
                        HerDraw.Of(all, choices, Seeds.Derive(options.Seed, draw))
                    )
                );
            }),
        ];

        var judge = Paper
            .JudgeOf("1", data)
            .Needing(SourcePool.PhysioNet[0].Records, KnownDataset.PhysioNet, rows.Length);
        Finding[] findings =
        [
            .. variants.SelectMany(variant =>
                Confusion(judge, variant.Draws)
                    .Concat(DrawClaims(judge.ForTable("claims"), variant.Draws))
                    .Select(finding => finding.Under(variant.Name))
            ),
            .. UnsureClaims(judge.ForTable("unsure"), zeros),
        ];
        return new StudyResult(Paper, [data.PhysioNet], findings)
        {
            Warnings = table.Where(row => !zeros.Contains(row.Record)).Problems,
            Learner = count > 0 ? Her.Learner(choices: choices).Name : null,
            TableTitles = new Dictionary<string, string>
            {
                ["1"] = "Confusion matrix",
                ["claims"] = "Statements in the text",
                ["unsure"] = "The unsure records",
            },
            Headlines =
            [
                ("Accuracy in %, recordings scaled to one level", findings.At("1", All, $"{Scaled}: {Rate}")),
                ("Sensitivity in %, the same", findings.At("1", Abnormal, $"{Scaled}: {Rate}")),
                ("Accuracy in %, levels as recorded", findings.At("1", All, $"{AsRecorded}: {Rate}")),
            ],
            Chapter = () => HerChapter.Of(findings, variants, choices),
        };
    }

    private static IEnumerable<Finding> Confusion(Judge judge, HerDraw[] draws) =>
        from row in Table1
        from column in ((string[])["Predicted abnormal", "Predicted normal", "Total", Rate]).Index()
        select judge.Number(
            row.Row,
            column.Item,
            row.Published[column.Index],
            Estimate.Over(draws.Select(draw => row.Ours(draw.Balanced.Score(draw.Selected.Test))[column.Index]))
        );

    private static IEnumerable<Finding> DrawClaims(Judge judge, HerDraw[] draws)
    {
        const string Mostly = "The paper says \"mostly\".";
        Estimate Over(Func<HerDraw, double?> measure) => Estimate.Over(draws.Select(measure));
        yield return judge.Number(
            $"Accuracy {Without}",
            "%",
            "88.8",
            Over(draw => 100 * draw.Plain.Score(draw.Selected.Test).Accuracy)
        );
        yield return judge.Number(
            $"Sensitivity {Without}",
            "%",
            "58.6",
            Over(draw => 100 * draw.Plain.Score(draw.Selected.Test).Recall(Label.Abnormal))
        );
        yield return judge.Number(
            "Lowest selected frequency",
            "Hz",
            "16",
            Over(draw => draw.FrequenciesHz.Min()),
            ifDiffers: Mostly
        );
        yield return judge.Number(
            "Highest selected frequency",
            "Hz",
            "40",
            Over(draw => draw.FrequenciesHz.Max()),
            ifDiffers: Mostly
        );
        yield return judge.Claim(
            "The least p-value is at 24 or 32 Hz",
            [
                new(
                    "most draws",
                    draws.Length == 0 ? null : 2 * draws.Count(draw => draw.FrequenciesHz[0] is 24 or 32) > draws.Length
                ),
            ]
        );
        yield return judge.Ours(
            "Test records in the cluster of the all-zero vectors",
            "%",
            Over(draw => 100.0 * draw.Selected.Test.Rows.Count(draw.IsUnsure) / draw.Selected.Test.Rows.Count),
            "The paper calls this cluster unsure."
        );
    }

    private IEnumerable<Finding> UnsureClaims(Judge judge, HashSet<string> zeros)
    {
        const string Segmenting = "This is over the records with an all-zero vector, under our Springer segmenter.";
        double?[] cycles =
        [
            .. zeros.Select(name => 60 / Segmenter.Springer.Segment(data.PhysioNet[name].Signal).HeartRateBpm),
        ];
        yield return judge.Number(
            "Shortest cycle of an unsure record",
            "s",
            "1.4",
            cycles.Min(),
            ifDiffers: Segmenting
        );
        yield return judge.Number("Longest cycle of an unsure record", "s", "2.2", cycles.Max(), ifDiffers: Segmenting);
        yield return judge.Claim(
            "The records named as unsure give all-zero vectors (e0001 is withdrawn)",
            [
                .. ((string[])["b0034", "a0034"]).Select(name => new ClaimCase(
                    name,
                    data.PhysioNet.Find(name) is null ? null : zeros.Contains(name)
                )),
            ]
        );
        yield return judge.Ours("Records with an all-zero vector", "records", (double?)zeros.Count);
    }

    private sealed class Level() : CachedFeatureSet("level", ["deviation"])
    {
        protected override IEnumerable<double?> Compute(FeatureInput input) => [HerFeatures.LevelOf(input)];
    }
}
