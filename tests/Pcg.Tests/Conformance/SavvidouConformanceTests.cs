using Pcg.Learning;
using Pcg.Studies;
using static Pcg.Studies.SavvidouFeatures;

namespace Pcg.Tests;

[Trait("Category", "Slow")]
public class SavvidouConformanceTests
{
    private static readonly Lazy<SavvidouMeasurements> Measured = new(() =>
        SavvidouMeasurements.Of(Savvidou.Records(Needs.PhysioNet()), new RunOptions())
    );

    private static readonly Lazy<SavvidouRoundOff> RoundOff = new(() =>
        SavvidouRoundOff.Of(Measured.Value, new RunOptions())
    );

    [Fact]
    public void Features_RealData_MatchTheAuthorsButForFlatStretches()
    {
        var (theirs, ours) = (AuthorsResults.Features(), Measured.Value.Features);
        Assert.Equal(
            theirs.Rows.Select(row => (row.Record, row.Label)),
            ours.Rows.Select(row => (row.Record, row.Label))
        );

        Measure[] withCorner = [Measure.Minimum, Measure.LogSum];
        int[] stable = [.. Enumerable.Range(0, 72).Where(column => !withCorner.Contains(Measures[column % 9]))];
        int[] unmatched =
        [
            .. Enumerable
                .Range(0, ours.Rows.Count)
                .Where(row =>
                    stable.Any(column =>
                        Math.Abs((ours.Rows[row].Values[column] / theirs.Rows[row].Values[column]).Value - 1) > 1e-6
                    )
                ),
        ];
        TestContext.Current.TestOutputHelper.WriteLine($"{ours.Rows.Count - unmatched.Length} records match.");
        Assert.Equal(56, stable.Length);
        Assert.InRange(unmatched.Length, 0, 0.035 * 2867);
        var flat = Measured.Value.Table.Column(SavvidouMeasurements.LongestFlat);
        Assert.All(unmatched, row => Assert.True(flat[row] >= SavvidouRoundOff.DropoutSeconds));
    }

    [Theory]
    [InlineData("Cepstrum_Pitch", SavvidouMeasurements.Pitch)]
    [InlineData("S1_S1_interval", SavvidouMeasurements.Interval)]
    public void Period_RealData_EqualsTheAuthors(string theirColumn, string ourColumn)
    {
        var theirs = AuthorsResults.Read("pitch.csv");
        int equal = theirs
            .Rows.Zip(Measured.Value.Table.Column(ourColumn))
            .Count(pair => Math.Abs(pair.First.Number(theirs.Column(theirColumn)) - pair.Second.Value) < 1e-9);
        TestContext.Current.TestOutputHelper.WriteLine($"{equal} are equal.");
        Assert.InRange(equal, 0.995 * 2867, 2867);
    }

    [Fact]
    public void Wilcoxon_OnTheAuthorsFeatures_GivesTheirProbabilitiesAndClaims()
    {
        var tests = new SavvidouSignificance(AuthorsResults.Features());
        TextTable rankSums = AuthorsResults.Read("bisp-features-ranksum-test.csv", "meanS1"),
            signedRanks = AuthorsResults.Read("bisp-features-signrank-test.csv", "mean");
        foreach (var (mode, measure) in Modes.SelectMany(mode => Measures.Select(measure => (mode, measure))))
        {
            foreach (var sound in Sounds)
            {
                Near.Equal(
                    rankSums.Rows[mode - 1].Number(rankSums.Column(AuthorsResults.NameOf(measure, sound))),
                    tests.RankSum(sound, mode, measure),
                    1e-9
                );
            }

            foreach (var label in Enum.GetValues<Label>())
            {
                Near.Equal(
                    signedRanks
                        .Rows[(4 * (int)label) + mode - 1]
                        .Number(signedRanks.Column(AuthorsResults.NameOf(measure, null))),
                    tests.SignedRank(label, mode, measure),
                    1e-9
                );
            }
        }

        Assert.All(tests.Claims(new Judge("savvidou", "claims", false, null)), claim =>
            Assert.Equal(Verdict.Reproduced, claim.Verdict)
        );
    }

    [Fact]
    public void Paper_OurCopyOfTablesIIToV_AgreesWithTheAuthorsFeatures()
    {
        var theirs = AuthorsResults.Features();
        Assert.All(MomentCell.All, cell =>
        {
            var right = SavvidouPaper.InAuthorsData(cell);
            double value = cell.ValueIn(theirs).Value;
            Assert.Equal(right is null, cell.Published.IsReproducedBy(value));
            if (right is { } digits)
                Assert.Equal(digits.Value, value, tolerance: digits.Rounding);
        });
    }

    [Fact]
    public void Nudging_RecordsWithoutADropout_MovesNoMeanOfTheTables()
    {
        var measured = Measured.Value;
        int flat = measured.Table.IndexOf(SavvidouMeasurements.LongestFlat);
        var unbroken = measured.Table.Rows.Where(row => row.Values[flat] < SavvidouRoundOff.DropoutSeconds);
        List<double[]> before = [];
        List<double[]> after = [];
        foreach (var row in unbroken.Where((_, index) => index % 40 == 0))
        {
            var recording = measured.Records[row.Record];
            var filtered = Savvidou.Filter(recording.Signal);
            var nudged = SavvidouRoundOff.Nudge(filtered, Seeds.Stream(0));
            Assert.NotEqual(filtered.ToArray(), nudged.ToArray());

            before.Add([.. OfFiltered(filtered, recording.ReferenceBeats).Select(value => value.Value)]);
            after.Add([.. OfFiltered(nudged, recording.ReferenceBeats).Select(value => value.Value)]);
        }

        // Sifting can magnify round-off in one record's faintest values. The tables print means, to three digits.
        for (int feature = 0; feature < before[0].Length; feature++)
            Near.Equal(before.Average(row => row[feature]), after.Average(row => row[feature]), tolerance: 1e-4);
    }

    [Fact]
    public void Tables_RealData_MeetThePaper()
    {
        var tables = new SavvidouTables(Measured.Value);
        Assert.All(tables.InformativeModes(), finding =>
            Assert.Equal(finding.Published.Value, finding.Reproduced.Value, tolerance: 0.3)
        );

        Finding[] numbers =
        [
            .. tables
                .FeatureMoments(RoundOff.Value)
                .Concat(tables.Periods())
                .Where(finding => finding.Published.HasValue),
        ];
        Assert.Equal(320, numbers.Length);
        Assert.DoesNotContain(numbers, finding => finding.Verdict == Verdict.Differs);
        Assert.All(numbers.Where(finding => finding.Verdict != Verdict.Reproduced), finding =>
            Assert.NotEmpty(finding.Note)
        );
        Assert.Equal(9, numbers.Count(finding => finding.Verdict == Verdict.Misprint));
    }

    [Fact]
    public void TableVII_RealData_HasThePapersSupportsAndARangeOverTenSplits()
    {
        Needs.Engine("xgboost");
        var splits = SavvidouSplits.Of(Measured.Value.Features, BoostingEngine.Default, new RunOptions());
        var findings = new SavvidouClassification(splits, Measured.Value.JudgeOf("VII"))
            .Findings()
            .ToDictionary(finding => (finding.Row, finding.Column));
        Assert.Equal(10, splits.Runs.DistinctBy(run => run.Score).Count());
        Assert.Equal(Verdict.Inconclusive, findings[("Normal", "support")].Verdict);
        Assert.Equal(
            (574, 143),
            (findings[("Normal", "support")].Reproduced, findings[("Abnormal", "support")].Reproduced)
        );
        Assert.Equal(Verdict.Misprint, findings[("Abnormal", "precision")].Verdict);

        // Wide enough for any honest learner; a leak would score above it, and a broken one below.
        Assert.InRange(findings[("All", "balanced accuracy")].Reproduced.Value, 0.7, 0.88);

        // A split's score moves by some 0.016 with the engine's draws, so a mean of ten by a third of that.
        Assert.Equal(
            findings[("All", "balanced accuracy")].Reproduced.Value,
            findings[("Refitted by xgboost", "balanced accuracy")].Reproduced.Value,
            tolerance: 0.02
        );
    }
}
