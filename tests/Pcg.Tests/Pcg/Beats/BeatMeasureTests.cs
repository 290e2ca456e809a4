using System.Numerics;

namespace Pcg.Tests;

public class BeatMeasureTests
{
    [Theory]
    [InlineData(1000)]
    [InlineData(8000)]
    public void SoundShape_GaussianBurst_MatchesItsFormula(double rateHz)
    {
        const double Sigma = 0.02;
        var burst = Signal.From(
            t => Math.Exp(-Math.Pow((t - 0.1) / Sigma, 2) / 2) * Math.Sin(Math.Tau * 120 * t),
            0.25,
            rateHz
        );
        var shape = SoundShape.Of(burst, new() { SmoothingSeconds = 0 });
        double reach = Sigma * Math.Sqrt(2 * Math.Log(4));
        Near.Equal(
            [0.1, reach, reach, 0],
            [shape.PeakSeconds, shape.RiseSeconds, shape.FallSeconds, shape.SplitSeconds],
            0.015
        );
        Near.Equal([120, 1 / (Math.Tau * Sigma * Math.Sqrt(2))], [shape.CentroidHz, shape.BandwidthHz], 0.002);
        Near.Equal(120, shape.ZeroCrossingHz, 0.08);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.07)]
    [InlineData(0.08)]
    public void Shape_SimulatedHeart_FindsItsSplitAndPitch(double splitSeconds)
    {
        var heart = new HeartSimulator
        {
            S2SplitSeconds = splitSeconds,
            S1Hz = 60,
            S2Hz = 100,
            SignalToNoiseDb = 30,
        }.Run();
        var table = FeatureSets.Shape.Extract(new Dataset("one", [heart.ToRecording()]), BeatSource.Reference);
        Assert.Equal(splitSeconds, table.Values("shape_s2_split")[0], 0.006);
        Near.Equal([60, 100], [table.Values("shape_s1_centroid")[0], table.Values("shape_s2_centroid")[0]], 0.15);
    }

    [Fact]
    public void SoundShape_TwoShortBursts_FindsASplitOf30Ms()
    {
        static double Burst(double t) => Math.Exp(-Math.Pow(t / 0.007, 2) / 2) * Math.Sin(Math.Tau * 150 * t);
        var split = Signal.From(t => (0.5 * Burst(t - 0.05)) + Burst(t - 0.08), 0.15, 1000);
        Assert.Equal(0.03, SoundShape.Of(split).SplitSeconds, 0.002);
    }

    [Fact]
    public void SoundShape_SilenceOrTwoSamples_IsHandled()
    {
        Assert.Null(SoundShape.Of(new Signal(new double[99], 2000)));
        Assert.Equal(0.001, SoundShape.Of(new Signal([1, 2], 2000)).DurationSeconds);
    }

    [Fact]
    public void HeartRateVariability_KnownIntervals_SkipsTheGapAndTheMissedBeat()
    {
        var beats = new Segmentation([.. Run(1, 0.8, 0.9, 0.86), .. Run(10, 1.0, 0.9, 1.8, 0.7)]);
        var rhythm = HeartRateVariability.Of(beats);

        // The changes that count are 0.1, −0.04 and −0.1, and their sums 1.7, 1.76 and 1.9.
        Near.Equal([0.8, 0.9, 0.86, 1, 0.9, 0.7], [.. rhythm.IntervalsSeconds]);
        Near.Equal(Math.Sqrt(0.052 / 5), rhythm.SdnnSeconds);
        Near.Equal(Math.Sqrt(0.0216 / 3), rhythm.RmssdSeconds);
        Near.Equal(2.0 / 3, rhythm.Pnn50);
        Near.Equal(Math.Sqrt((0.0216 - (0.0016 / 3)) / 4), rhythm.Sd1Seconds);
        Near.Equal(Math.Sqrt((9.5976 - (5.36 * 5.36 / 3)) / 4), rhythm.Sd2Seconds, 1e-9);
        Assert.Null(HeartRateVariability.Of(new Segmentation([])).MeanSeconds);
    }

    [Fact]
    public void Potes_SimulatedHeart_Has124FeaturesThatMatchDirectFormulas()
    {
        var heart = new HeartSimulator
        {
            HeartRateBpm = 60,
            HeartRateVariability = 0,
            SignalToNoiseDb = 10,
        }.Run();
        var table = FeatureSets.Potes.Extract(new Dataset("one", [heart.ToRecording()]), BeatSource.Reference);
        Assert.Equal(124, table.Columns.Count);
        Near.Equal([1, 0], [table.Values("potes_rr_mean")[0], table.Values("potes_rr_sd")[0]], 1e-3);

        var spectra = StateSpectra.Of(heart.Signal, heart.Beats);
        double direct = spectra.Beats.Average(beat =>
            Quantiles.Median(Enumerable.Range(47, 20).Select(bin => PowerAt(beat.S2, bin)))
        );
        Near.Equal(direct, spectra.BandPowers(HeartState.S2)[1], 1e-9);

        // A gain of 10 adds ln 100 to each of 20 bands, which moves coefficient 0 alone.
        var louder = StateSpectra.Of(10 * heart.Signal, heart.Beats).Cepstrum(HeartState.S1);
        var changes = louder.Zip(spectra.Cepstrum(HeartState.S1), (after, before) => after - before);
        Near.Equal([Math.Sqrt(20) * Math.Log(100), .. new double[12]], [.. changes], 1e-9);
    }

    [Fact]
    public void QualityIndices_AddedNoise_MovesEachTheKnownWay()
    {
        var (clean, noisy) = (Indices(25), Indices(-10));
        Assert.True(clean.Periodicity > noisy.Periodicity + 0.1 && clean.Kurtosis > noisy.Kurtosis + 3);
        Assert.True(clean.EnvelopeEntropy < noisy.EnvelopeEntropy && clean.LowBandShare > noisy.LowBandShare + 0.2);

        var white = QualityIndices.Of(Seeded.Noise(60_000, rateHz: 1000));
        Near.Equal([0.24, 0.112, 0.6], [white.LowBandShare, white.MiddleBandShare, white.HighBandShare], 0.03);

        static QualityIndices Indices(double db) =>
            QualityIndices.Of(
                new HeartSimulator { SignalToNoiseDb = db }
                    .Run()
                    .Signal
            );
    }

    [Fact]
    public void QualityIndices_SineClippedAtHalf_HasTwoThirdsClipped()
    {
        var clipped = Signal.From(t => Math.Clamp(Math.Sin(Math.Tau * 7 * t), -0.5, 0.5), 3, 8000);
        Near.Equal(2.0 / 3, QualityIndices.Of(clipped).ClippedShare, 0.01);
        Assert.Throws<AnalysisException>(() => QualityIndices.Of(clipped.Between(0, 0.5)));
    }

    [Theory]
    [InlineData(55, 2000)]
    [InlineData(85, 44_100)]
    public void Liang_CleanHeart_FindsItsBeats(double bpm, double rateHz)
    {
        var heart = new HeartSimulator
        {
            HeartRateBpm = bpm,
            RateHz = rateHz,
            SignalToNoiseDb = 20,
        }.Run();
        Assert.InRange(SegmentationScore.Of(heart.Beats, Segmenter.Liang.Segment(heart.Signal)).F1.Value, 0.95, 1);
    }

    [Fact]
    public void Liang_SilenceNoiseAndShortClips_NeverFail()
    {
        Assert.Empty(Segmenter.Liang.Segment(new Signal(new double[9000], 2000)).Spans);
        Assert.All([2, 3, 50, 700, 9001], length =>
            Assert.All(Segmenter.Liang.Segment(Seeded.Noise(length)).Spans, span =>
                Assert.InRange(span.EndSeconds, 0, length / 2000.0)
            )
        );
    }

    [Fact]
    public void ShannonEnvelope_ThreeLevels_PutsTheMiddlingOneHighest()
    {
        var steps = Signal
            .From(
                t =>
                    t < 1 ? 1
                    : t < 2 ? 0.6
                    : 0.1,
                3,
                1000
            )
            .ShannonEnvelope();
        double middling = -0.36 * Math.Log(0.36);
        double soft = -0.01 * Math.Log(0.01);
        Near.Equal(soft / middling, (steps[250] - steps[50]) / (steps[150] - steps[50]));
    }

    private static IEnumerable<StateSpan> Run(double start, params double[] intervals)
    {
        foreach (double interval in intervals)
        {
            yield return new(HeartState.S1, start, start + 0.1);
            yield return new(HeartState.Systole, start + 0.1, start + 0.3);
            yield return new(HeartState.S2, start + 0.3, start + 0.4);
            yield return new(HeartState.Diastole, start + 0.4, start += interval);
        }

        yield return new(HeartState.S1, start, start + 0.1);
    }

    private static double PowerAt(Signal sound, int bin)
    {
        var sum = Complex.Zero;
        for (int n = 0; n < sound.Length; n++)
        {
            double hamming = 0.53836 - (0.46164 * Math.Cos(Math.Tau * n / (sound.Length - 1)));
            sum += Complex.FromPolarCoordinates(hamming * sound[n], -Math.Tau * bin * n / 1024);
        }

        return sum.Magnitude * sum.Magnitude;
    }
}
