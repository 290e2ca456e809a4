using Pcg.Charts;
using Pcg.Learning;

namespace Pcg.UserTests;

/// <summary>Lambdas, tables of beats, other options, and the check of a feature, on simulated hearts.</summary>
public sealed class OwnFeatureTests : IDisposable
{
    private static readonly Dataset Cohort = Datasets.Simulated(12);

    private readonly Scratch _scratch = new();

    [Fact]
    public void Of_NamedValuesAndStatistics_GiveAColumnEach()
    {
        var set = FeatureSet.Of(
            "mine",
            beat => new
            {
                beat.Cycle.DurationSeconds,
                samples = beat.S1.Length,
                note = "no number",
            },
            BeatStatistic.Maximum,
            new BeatStatistic("first", values => values[0])
        );
        Assert.Equal(
            ["mine_duration_seconds_max", "mine_duration_seconds_first", "mine_samples_max", "mine_samples_first"],
            set.Columns
        );

        var cycles = Cohort[0].ReferenceBeats.Cycles;
        var values = set.Extract(Cohort, BeatSource.Reference).Rows[0].Values;
        Assert.Equal([cycles.Max(cycle => cycle.DurationSeconds), cycles[0].DurationSeconds], values.Take(2));
        Assert.Equal(["n_median"], FeatureSet.Of("n", beat => beat.S1.Length).Columns);
        Assert.Throws<ArgumentException>(() => FeatureSet.Of("list", beat => beat.S1.ToArray()));
    }

    [Fact]
    public void OfRecording_ATransformsResult_GivesItsNumbers()
    {
        var set = FeatureSet.OfRecording("rhythm", input => HeartRateVariability.Of(input.Beats));
        var table = FeatureTable.Extract(Cohort, [set, FeatureSets.Variability], BeatSource.Reference);
        Assert.Equal(table.Column("variability_rmssd"), table.Column("rhythm_rmssd_seconds"));
    }

    [Fact]
    public void ExtractBeats_Lambda_GivesEachBeatItsOwnValue()
    {
        var silent = new Recording("silent", 0 * Cohort[0].Signal);
        var table = FeatureSet
            .Of("peak", beat => beat.S2.Peak)
            .ExtractBeats(new Dataset("two", [Cohort[0], silent]), BeatSource.Reference);

        var beats = Cohort[0].ReferenceBeats.BeatsOf(Cohort[0].Signal);
        Assert.Equal(beats.Select(beat => beat.S2.Peak), table.Values("peak_median"));
        Assert.Equal(beats.Select(beat => beat.Cycle.StartSeconds), table.Values("beat_start"));
        Assert.Equal(("simulated-0001#2", Cohort[0].Subject), (table.Rows[1].Record, table.Rows[1].Subject));
        Assert.StartsWith("no beats", table.Rows[^1].Status);
    }

    [Fact]
    public void Check_FeaturesOfKnownNature_TellsThemApart()
    {
        var twice = Cohort.SelectMany(one => new[] { Cut(one, "a", 0), Cut(one, "b", 4.5) });
        var set = FeatureSet.Of("mine", beat => new
        {
            level = Math.Log(beat.S1.Rms),
            length = beat.Cycle.DurationSeconds,
            chance = beat.Diastole[200] / beat.Diastole.Rms,
        });
        var settings = new FeatureCheckOptions { Beats = BeatSource.Reference, Rivals = [FeatureSets.Timing] };
        var check = FeatureCheck.Run(set, new Dataset("twice", twice), settings);

        var (level, length, chance) = (check.Features[0], check.Features[1], check.Features[2]);
        Assert.True(level.Shifts[0] > 2 && level.Shifts[2] < 0.05, "The level follows the gain, and not the rate.");
        Assert.True(
            length is { BetweenBeats: > 0.8, BetweenRecordings: > 0.8, Nearest: "timing_beat", Correlation: > 0.999 }
        );
        Assert.All(length.Shifts, shift => Assert.Equal(0, shift));
        Assert.True(chance is { BetweenBeats: < 0.2 } && chance.Shifts[1] > 0.3);
        Assert.Equal(3, check.ToTable().Rows.Count);

        static Recording Cut(Recording whole, string half, double start) =>
            new(whole.Name + half, whole.Signal.Between(start, start + 4.5), whole.ReferenceBeats.Since(start))
            {
                Subject = whole.Subject,
            };
    }

    [Fact]
    public void Check_FileThatCannotBeRead_IsNamedAndTheRestGoOn()
    {
        Datasets.WriteSimulated(_scratch.Folder, count: 4);
        _scratch.Write("simulated-0002.wav", "junk");
        var check = FeatureCheck.Run(FeatureSets.Wavelet, Datasets.Open(_scratch.Folder), new() { Rivals = [] });
        Assert.StartsWith("simulated-0002", Assert.Single(check.Problems));
        Assert.All(check.Features, feature => Assert.Equal(0, feature.Shifts[0].Value, 1e-9));
    }

    [Fact]
    public void Model_SetsWithOtherOptions_GetThemBack()
    {
        var set =
            FeatureSets.With(new MfccOptions { Count = 3, Deltas = 1 })
            + FeatureSets.With(new WaveletOptions { Wavelet = "coif2", Levels = 3 })
            + FeatureSets.With(new StateSpectraOptions { BandEdgesHz = [30, 90, 300] })
            + FeatureSets.Shape;
        var model = Model.Train(Cohort, new(set, Learners.Named("logistic")), BeatSource.Reference);
        model.Save(_scratch["m.json"]);

        var loaded = Model.Load(_scratch["m.json"]);
        Assert.Equal(set.Identity, loaded.Set.Identity);
        Assert.Equal(model.Predict(Cohort[0]), loaded.Predict(Cohort[0]));
    }

    public void Dispose() => _scratch.Dispose();
}
