using CsCheck;
using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Tests;

public class FeatureSetTests
{
    private static readonly SimulatedHeart Heart = new HeartSimulator
    {
        HeartRateBpm = 60,
        HeartRateVariability = 0,
        SignalToNoiseDb = 25,
        Murmur = new(MurmurTiming.Systolic, MurmurShape.Plateau, 0.2),
    }.Run();

    [Fact]
    public void Sets_SystolicMurmurAtSixty_GiveTheKnownAnswers()
    {
        double Value(FeatureSet set, string name) => Row(set, Heart.Signal).Values($"{set.Name}_{name}")[0];
        Near.Equal([1, 0.35], [Value(FeatureSets.Timing, "beat"), Value(FeatureSets.Timing, "systolic_index")], 0.03);
        Assert.InRange(Value(FeatureSets.Contrasts, "systole-diastole_226hz"), 20, 35);
        Assert.InRange(Value(FeatureSets.Contrasts, "systole-diastole_851hz"), -2, 2);
        Near.Equal(
            Value(FeatureSets.Contrasts, "s1-s2_46hz"),
            Value(FeatureSets.Bands, "s1_46hz") - Value(FeatureSets.Bands, "s2_46hz"),
            0.1
        );
        Assert.True(
            Value(FeatureSets.Portable, "shape_midsystole_257hz") > 20 && Value(FeatureSets.Portable, "likeness_s1") > 2
        );
    }

    [Fact]
    public void Sets_Tone_PutsItsEnergyInItsBand()
    {
        var tone = Signal.From(t => Math.Sin(Math.Tau * 90 * t), 4, 2000) + (1e-3 * Seeded.Noise(8000));
        string Loudest(FeatureSet set, string prefix) =>
            Row(set, tone) is var table
                ? set
                    .Columns.Where(column => column.Contains(prefix, StringComparison.Ordinal))
                    .MaxBy(column => table.Values(column)[0])
                : "";
        Assert.Equal(
            ("wavelet_detail4", "spectrum_median_83hz"),
            (Loudest(FeatureSets.Wavelet, "detail"), Loudest(FeatureSets.Spectrum, "median"))
        );
    }

    [Fact]
    public void Mfcc_Noise_MatchesThePlainFormulas() =>
        Near.Equal(
            Oracle.Get("mfcc"),
            [.. Row(FeatureSets.Mfcc, Oracle.Input).Rows[0].Values.Select(value => value.Value)],
            1e-9
        );

    [Fact]
    public void Contrasts_AnotherDevice_BarelyChangeWhileBandsDo()
    {
        double Change(FeatureSet set) =>
            Quantiles.Median(
                Row(set, Heart.Signal)
                    .Rows[0]
                    .Values.Zip(Row(set, 0.1 * Heart.Signal.LowPass(200, 1, zeroPhase: true)).Rows[0].Values, (a, b) =>
                        Math.Abs(a.Value - b.Value)
                    )
            );
        Assert.True(
            Change(FeatureSets.Contrasts) < 0.5 && Change(FeatureSets.Portable) < 0.5 && Change(FeatureSets.Bands) > 20
        );
    }

    [Fact]
    public void Sets_SilenceAndOddSignals_GiveAReasonNeverNaN() =>
        Assert.All(
            FeatureTable
                .Extract(
                    new Dataset(
                        "odd",
                        [
                            new("silent", 0 * Heart.Signal, Heart.Beats),
                            new("constant", new Signal([.. Enumerable.Repeat(0.3, 9001)], 2000), Heart.Beats),
                            new("one", new Signal([1], 96_000), Heart.Beats),
                        ]
                    ),
                    FeatureCatalog.All,
                    BeatSource.Reference
                )
                .Rows,
            row => Assert.True(!row.IsOk && row.Values.All(value => value is null), row.Record)
        );

    [Theory]
    [InlineData(1000)]
    [InlineData(4000)]
    [InlineData(8012)]
    [InlineData(22_050)]
    [InlineData(96_000)]
    public void Shipped_AnyRate_GivesTheSameRateVerdictAndNearlyTheSameFeatures(int rateHz)
    {
        var other = Heart.Signal.Resample(rateHz);
        Near.Equal(HeartAnalysis.Of(Heart.Signal).HeartRateBpm.Value, HeartAnalysis.Of(other).HeartRateBpm, 0.02);
        Assert.Equal(
            Model.Shipped.Predict(new Recording("x", Heart.Signal)).Verdict,
            Model.Shipped.Predict(new Recording("x", other)).Verdict
        );
        Near.Equal(
            [.. Row(FeatureSets.Portable, Heart.Signal).Rows[0].Values.Select(value => value.Value)],
            [.. Row(FeatureSets.Portable, other).Rows[0].Values.Select(value => value.Value)],
            0.05
        );
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(8012)]
    [InlineData(44_100)]
    public void Sets_AnyRate_GiveNearlyTheSameValues(int rateHz)
    {
        FeatureSet[] sets =
        [
            FeatureSets.Scalogram,
            FeatureSets.Scattering,
            FeatureSets.Nonlinear,
            FeatureSets.Shape,
            FeatureSets.Variability,
            FeatureSets.Potes,
            FeatureSets.Quality,
            FeatureSets.Hinich,
        ];
        Assert.All(sets, set =>
        {
            var (plain, other) = (Row(set, Heart.Signal).Rows[0], Row(set, Heart.Signal.Resample(rateHz)).Rows[0]);
            var changes = plain.Values.Zip(other.Values, (a, b) =>
                Math.Abs(a.Value - b.Value) / (Math.Abs(a.Value) + 1e-9)
            );
            Assert.True(other.IsOk && Quantiles.Median(changes) < 0.05, set.Name);
        });
    }

    [Fact]
    public void Sets_ClipsOfAnyShortLengthOrLowRate_GiveValuesOrAReason()
    {
        Signal[] clips =
        [
            .. new[] { 0.002, 0.05, 0.6, 1.3, 2.4 }.Select(seconds => Heart.Signal.Between(0, seconds)),
            Heart.Signal.Resample(100),
        ];
        Assert.All(FeatureSets.All, set =>
            Assert.All(clips.Select(clip => Row(set, clip).Rows[0]), row =>
                Assert.True(!row.IsOk || row.Values.Any(value => value.HasValue), set.Name)
            )
        );
    }

    [Fact]
    public void Of_Lambdas_GiveAValueOrTheirFailure()
    {
        var share = FeatureSet.Of("systolic-share", beat => beat.Systole.Energy / beat.Energy);
        var row = Row(
            share
                + FeatureSet.OfRecording("peak", input => input.Signal.Peak)
                + FeatureSet.OfRecording("late", input => input.Signal.Between(99, 100).Rms),
            Heart.Signal
        ).Rows[0];
        Near.Equal([0.2, 0.5], [row.Values[0].Value, row.Values[1].Value], 0.05);
        Assert.StartsWith("late failed:", row.Status);
    }

    private static FeatureTable Row(FeatureSet set, Signal signal) =>
        set.Extract(new Dataset("test", [new("x", signal, Heart.Beats)]), BeatSource.Reference);
}
