using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal static class HerStudy
{
    private const string AbnormalRow = "Actual abnormal";
    private const string NormalRow = "Actual normal";
    private const string AllRow = "All";
    private const string RightColumn = "Right (%)";

    public static StudyResult Run(StudyData data, HerChoices choices, RunOptions options)
    {
        var measured = HerMeasurements.Of(data.PhysioNet, options);
        var scaled = HerVariant.Of(measured, scaled: true, choices, options);
        var asRecorded = HerVariant.Of(measured, scaled: false, choices, options);

        var judge = HerPaper.Study.JudgeOf("1", data);
        judge = judge.Needing(SourcePool.AllSources.Records, KnownDataset.PhysioNet, measured.Rows.Count);
        Finding[] findings =
        [
            .. OfVariant(judge, scaled),
            .. OfVariant(judge, asRecorded),
            .. UnsureClaims(judge.ForTable("unsure"), data.PhysioNet, measured.AllZeroRecords),
        ];
        return new StudyResult(HerPaper.Study, [data.PhysioNet], findings)
        {
            Warnings = measured.Warnings,
            Learner = scaled.Draws.Length > 0 ? Her.Learner(choices: choices).Name : null,
            TableTitles = TableTitles(),
            TopicOf = finding => finding.Variant is { } level ? $"recordings {level}" : "the unsure records",
            Headlines = Headlines(findings, scaled, asRecorded),
            Chapter = new HerChapter(findings, [scaled, asRecorded], choices).Write,
        };
    }

    private static IEnumerable<Finding> OfVariant(Judge judge, HerVariant variant)
    {
        var claimsJudge = judge.ForTable("claims");
        Finding[] findings =
        [
            .. Table1(judge, variant),
            .. ScoresWithoutAdasyn(claimsJudge, variant),
            .. FrequencyClaims(claimsJudge, variant),
            UnsureShare(claimsJudge, variant),
        ];
        return findings.Select(finding => finding.Under(variant.Name));
    }

    private static Finding[] Table1(Judge judge, HerVariant variant)
    {
        var (abnormal, normal, all) = HerPaper.Table1;
        return
        [
            .. Row(AbnormalRow, abnormal, OurRow.OfAbnormal),
            .. Row(NormalRow, normal, OurRow.OfNormal),
            .. Row(AllRow, all, OurRow.OfAll),
        ];

        Finding[] Row(string name, HerPaper.ConfusionRow published, Func<ConfusionMatrix, OurRow> rowOf)
        {
            const string Drawn = "Our draw fixes it: we take as many test records as the paper has.";
            var total = Over(score => rowOf(score).Abnormal + rowOf(score).Normal);
            var right = Over(score => 100 * rowOf(score).ShareRight);
            var guessedRight = Over(score =>
                100 * (name == AllRow ? NoSkill.Majority(score) : rowOf(NoSkill.Dealt(score)).ShareRight)
            );
            return
            [
                Count("Predicted abnormal", published.PredictedAbnormal, score => rowOf(score).Abnormal),
                Count("Predicted normal", published.PredictedNormal, score => rowOf(score).Normal),
                judge.Fixed(name, "Total", published.Total, total, Drawn),
                judge.Score(name, RightColumn, published.PercentRight, right, guessedRight.Value),
            ];

            // How often each answer is given in all says nothing of skill.
            Finding Count(string column, PrintedNumber paper, Func<ConfusionMatrix, double?> count) =>
                name == AllRow
                    ? judge.Number(name, column, paper, Over(count))
                    : judge.Score(name, column, paper, Over(count), Over(score => NoSkill.Count(score, count)).Value);
        }

        Estimate Over(Func<ConfusionMatrix, double?> measure) => variant.OverDraws(draw => measure(draw.BalancedScore));
    }

    private static Finding[] ScoresWithoutAdasyn(Judge judge, HerVariant variant)
    {
        var accuracy = Percent(score => score.Accuracy);
        var majority = Percent(NoSkill.Majority);
        var sensitivity = Percent(score => score.Recall(Label.Abnormal));
        var guessed = Percent(score => NoSkill.Dealt(score).Recall(Label.Abnormal));
        return
        [
            judge.Score(
                "Accuracy without ADASYN",
                "%",
                HerPaper.AccuracyPercentWithoutAdasyn,
                accuracy,
                majority.Value
            ),
            judge.Score(
                "Sensitivity without ADASYN",
                "%",
                HerPaper.SensitivityPercentWithoutAdasyn,
                sensitivity,
                guessed.Value
            ),
        ];

        Estimate Percent(Func<ConfusionMatrix, double?> share) =>
            variant.OverDraws(draw => 100 * share(draw.PlainScore));
    }

    private static Finding[] FrequencyClaims(Judge judge, HerVariant variant)
    {
        const string Doubt = "The paper says \"mostly\".";
        var lowest = variant.OverDraws(draw => draw.FrequenciesHz.Min());
        var highest = variant.OverDraws(draw => draw.FrequenciesHz.Max());

        var draws = variant.Draws;
        int agreeing = draws.Count(draw => HerPaper.LeastPValueHz.Contains(draw.FrequenciesHz[0]));
        bool? mostAgree = draws.Length == 0 ? null : 2 * agreeing > draws.Length;
        return
        [
            judge.Number("Lowest selected frequency", "Hz", HerPaper.LowestSelectedHz, lowest, ifDiffers: Doubt),
            judge.Number("Highest selected frequency", "Hz", HerPaper.HighestSelectedHz, highest, ifDiffers: Doubt),
            judge.Claim("The least p-value is at 24 or 32 Hz", [new ClaimCase("most draws", mostAgree)]),
        ];
    }

    private static Finding UnsureShare(Judge judge, HerVariant variant) =>
        judge.Ours(
            "Test records in the cluster of the all-zero vectors",
            "%",
            variant.OverDraws(draw => draw.UnsurePercent),
            "The paper calls this cluster unsure."
        );

    private static Finding[] UnsureClaims(Judge judge, Dataset records, IReadOnlyList<string> allZeroRecords)
    {
        const string Doubt = "This is over the records with an all-zero vector, under our Springer segmenter.";
        double?[] cyclesSeconds = [.. allZeroRecords.Select(name => CycleSeconds(records[name]))];
        ClaimCase[] named = [.. HerPaper.UnsureRecords.Select(name => new ClaimCase(name, IsAllZero(name)))];
        return
        [
            Cycle("Shortest cycle of an unsure record", HerPaper.ShortestUnsureCycleSeconds, cyclesSeconds.Min()),
            Cycle("Longest cycle of an unsure record", HerPaper.LongestUnsureCycleSeconds, cyclesSeconds.Max()),
            judge.Claim("The records named as unsure give all-zero vectors (e0001 is withdrawn)", named),
            judge.Ours("Records with an all-zero vector", "records", new Estimate(allZeroRecords.Count)),
        ];

        bool? IsAllZero(string name) => records.Find(name) is null ? null : allZeroRecords.Contains(name);

        Finding Cycle(string row, PrintedNumber published, double? ours) =>
            judge.Number(row, "s", published, ours, ifDiffers: Doubt);
    }

    private static double? CycleSeconds(Recording recording) =>
        60 / Segmenter.Springer.Segment(recording.Signal).HeartRateBpm;

    private static (string Claim, Finding Finding)[] Headlines(
        Finding[] findings,
        HerVariant scaled,
        HerVariant asRecorded
    )
    {
        return
        [
            ("Accuracy in %, recordings scaled to one level", PercentRight(AllRow, scaled)),
            ("Sensitivity in %, recordings scaled to one level", PercentRight(AbnormalRow, scaled)),
            ("Accuracy in %, levels as recorded", PercentRight(AllRow, asRecorded)),
            ("Sensitivity in %, levels as recorded", PercentRight(AbnormalRow, asRecorded)),
        ];

        Finding PercentRight(string row, HerVariant variant) => findings.At("1", row, $"{variant.Name}: {RightColumn}");
    }

    private static Dictionary<string, string> TableTitles() =>
        new()
        {
            ["1"] = "Confusion matrix",
            ["claims"] = "Statements in the text",
            ["unsure"] = "The unsure records",
        };

    /// <summary>A row of Table 1 in one draw: how many were predicted as each class, and the share right.</summary>
    private sealed record OurRow(int Abnormal, int Normal, double? ShareRight)
    {
        public static OurRow OfAbnormal(ConfusionMatrix score) =>
            new(score.TruePositives, score.FalseNegatives, score.Recall(Label.Abnormal));

        public static OurRow OfNormal(ConfusionMatrix score) =>
            new(score.FalsePositives, score.TrueNegatives, score.Recall(Label.Normal));

        public static OurRow OfAll(ConfusionMatrix score) =>
            new(score.TruePositives + score.FalsePositives, score.FalseNegatives + score.TrueNegatives, score.Accuracy);
    }
}
