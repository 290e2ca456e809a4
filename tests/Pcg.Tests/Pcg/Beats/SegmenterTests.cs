using CsCheck;

namespace Pcg.Tests;

public class SegmenterTests
{
    private static readonly SimulatedHeart Heart = new HeartSimulator
    {
        DurationSeconds = 15,
        SignalToNoiseDb = 15,
    }.Run(seed: 7);

    [Theory]
    [InlineData(30)]
    [InlineData(45)]
    [InlineData(100)]
    [InlineData(160)]
    [InlineData(220)]
    public void Default_AnyRateWithAMurmur_FindsTheBeats(double bpm)
    {
        var heart = new HeartSimulator
        {
            HeartRateBpm = bpm,
            DurationSeconds = 30,
            SignalToNoiseDb = 15,
            Murmur = new(MurmurTiming.Systolic, MurmurShape.Diamond, 0.3),
        }.Run(seed: 7);
        var found = Segmenter.Default.Segment(heart.Signal);
        Assert.InRange(SegmentationScore.Of(heart.Beats, found).F1.Value, 0.95, 1);
        Near.Equal(heart.Beats.HeartRateBpm.Value, found.HeartRateBpm, 0.02);
    }

    [Fact]
    public void Default_RateThatTriples_IsFollowed()
    {
        var parts = Enumerable
            .Range(0, 12)
            .Select(i => new HeartSimulator { HeartRateBpm = 55 + (10 * i) }.Run(i))
            .Select(heart => (heart, Cycles: heart.Beats.Cycles))
            .ToArray();
        var joined = new Signal(
            parts.SelectMany(part =>
                part.heart.Signal.Between(part.Cycles[0].StartSeconds, part.Cycles[^1].Diastole.EndSeconds).ToArray()
            ),
            2000
        );
        var found = Segmenter.Default.Segment(joined).Cycles;
        Assert.InRange(found.Count - parts.Sum(part => part.Cycles.Count), -4, 0);
        Near.Equal(165, 60 / found.TakeLast(15).Average(cycle => cycle.DurationSeconds), 0.04);
    }

    [Theory]
    [InlineData(NoiseKind.Silence)]
    [InlineData(NoiseKind.Handling)]
    public void Default_Interruption_IsAGapBetweenGoodBeats(NoiseKind kind)
    {
        double[] samples = Heart.Signal.ToArray();
        (3 * NoiseSimulator.Run(kind, 5, seed: 3)).Samples.CopyTo(samples.AsSpan(5 * 2000));
        var analysis = HeartAnalysis.Of(new Signal(samples, 2000));
        Assert.DoesNotContain(analysis.Beats.Spans, span => span.StartSeconds is > 6 and < 9);
        Near.Equal(Heart.Beats.HeartRateBpm.Value, analysis.HeartRateBpm, 0.03);
        Assert.True(analysis.Quality.IsUsable);
    }

    [Theory]
    [InlineData("default")]
    [InlineData("springer")]
    public void Segment_GainOffsetPolarityClippingAndRate_GiveTheSameBeats(string method)
    {
        var segmenter = method == "springer" ? Segmenter.Springer : Segmenter.Default;
        var plain = segmenter.Segment(Heart.Signal);
        Assert.InRange(SegmentationScore.Of(Heart.Beats, plain).F1.Value, 0.95, 1);
        Func<double, double>[] changes = [x => 1e-5 * x, x => 0.9 - (0.01 * x), x => Math.Clamp(x, -0.3, 0.3)];
        Assert.All(
            changes
                .Select(change => new Signal(Heart.Signal.ToArray().Select(change), 2000))
                .Concat(new[] { 1000, 8012, 44_100 }.Select(rate => Heart.Signal.Resample(rate))),
            signal => Assert.Equal(1, SegmentationScore.Of(plain, segmenter.Segment(signal), 0.03).F1)
        );
    }

    [Fact]
    public void Segment_AnyOddSignal_GivesSpansWithinIt() =>
        Gen.Select(Gen.Int[1, 5000], Gen.Int[0, 3])
            .Check(
                (Action<(int Length, int Kind)>)(
                    shape =>
                    {
                        var signal = new Signal(
                            Seeded
                                .Noise(shape.Length, shape.Length)
                                .ToArray()
                                .Select(
                                    (x, i) =>
                                        shape.Kind switch
                                        {
                                            0 => x,
                                            1 => 0,
                                            2 => i == 7 ? 1 : 0,
                                            _ => i > 1500 ? x : 0,
                                        }
                                ),
                            1000
                        );
                        foreach (var segmenter in (Segmenter[])[Segmenter.Default, Segmenter.Springer])
                        {
                            Assert.All(segmenter.Segment(signal).Spans, span =>
                                Assert.True(
                                    span.EndSeconds <= signal.DurationSeconds && span.Confidence is >= 0 and <= 1
                                )
                            );
                        }
                    }
                )
            );

    [Fact]
    public void Confidence_NoisierHeart_IsLower()
    {
        static double Confidence(double decibels) =>
            Segmenter
                .Default.Segment(
                    new HeartSimulator { SignalToNoiseDb = decibels }
                        .Run()
                        .Signal
                )
                .Cycles.Average(cycle => cycle.Confidence.Value);
        Assert.True(Confidence(-10) < Confidence(20) - 0.02);
    }

    [Fact]
    public void SpringerTrain_SimulatedCohort_SegmentsAnotherHeart()
    {
        var trained = SpringerSegmenter.Train(Datasets.Simulated(12));
        Assert.InRange(SegmentationScore.Of(Heart.Beats, trained.Segment(Heart.Signal)).F1.Value, 0.95, 1);
        Assert.Equal([true, false], Datasets.Simulated(13).TakeLast(2).Select(trained.IsTrainingRecord));
        Assert.Throws<AnalysisException>(() => SpringerSegmenter.Train(new Dataset("bare", [new("x", Heart.Signal)])));
    }

    [Fact]
    public void SpringerSpikes_OneKnock_IsBlankedBetweenItsZeroCrossings()
    {
        double[] sine = Signal.From(t => Math.Sin(Math.Tau * 50 * (t + 0.0005)), 3, 1000).ToArray(),
            knocked = [.. sine];
        knocked[1204] = 9;
        Array.Clear(sine, 1200, 10);
        Assert.Equal(sine, SpringerSpikes.Remove(new Signal(knocked, 1000)).ToArray());
    }

    [Fact]
    public void Decoder_SmallProblems_FindsTheBestOfAllPaths() =>
        Gen.Int[0, 9999]
            .Check(seed =>
            {
                const int Frames = 9;
                const int Longest = 3;
                var scores = NoiseByState(Frames, seed);
                var durations = NoiseByState(Longest + 1, -seed);

                double best = HeartStates.All.Max(state => BestFrom(state, 0));
                Near.Equal(best, DurationDecoder.Decode(scores, _ => durations).Sum(Score));

                double Score(StateRun run)
                {
                    double[] lengths = durations[run.State];
                    bool isCutShort = run.Start == 0 || run.End == Frames;
                    double ofLength = isCutShort ? lengths[run.Length..].Max() : lengths[run.Length];
                    return scores[run.State][run.Start..run.End].Sum() + ofLength;
                }

                double BestFrom(HeartState state, int start)
                {
                    if (start == Frames)
                        return 0;
                    var ends = Enumerable.Range(start + 1, Math.Min(Longest, Frames - start));
                    return ends.Max(end => Score(new StateRun(state, start, end)) + BestFrom(state.Next(), end));
                }
            });

    [Fact]
    public void MatrixProduct_TransposedOrNot_MatchesTheScalarLoop()
    {
        float[] a = [.. Enumerable.Range(0, 8 * 5).Select(i => (float)(i % 7))],
            b = [.. Enumerable.Range(0, 5 * 32).Select(i => (float)(i % 11))];
        foreach (var (rowStep, depthStep) in new[] { (5, 1), (1, 8) })
        {
            float[] c = [.. Enumerable.Repeat(1f, 8 * 32)];
            MatrixProduct.Add(a, rowStep, depthStep, b, c, 8, 5, 32);
            Assert.Equal(
                Enumerable
                    .Range(0, c.Length)
                    .Select(at =>
                        1
                        + Enumerable
                            .Range(0, 5)
                            .Sum(k => a[(at / 32 * rowStep) + (k * depthStep)] * b[(k * 32) + (at % 32)])
                    ),
                c
            );
        }
    }

    [Fact]
    public void Score_NearFarAndUnannotated_FollowsTheDefinition()
    {
        static Segmentation Sounds(params double[] onsets) =>
            new(onsets.Select(onset => new StateSpan(HeartState.S1, onset, onset + 0.02)));
        Assert.Equal(
            new SegmentationScore(2, 1, 2),
            SegmentationScore.Of(Sounds(0, 1, 2, 3), Sounds(0, 0.97, 1.03, 2.06, 3.07))
        );
        Assert.Equal(
            new SegmentationScore(1, 0, 0),
            SegmentationScore.Of(
                new Segmentation([new(HeartState.S1, 1, 2)]),
                Sounds(0.5, 0.95, 1.95),
                annotatedOnly: true
            )
        );
    }

    private static ByState<double[]> NoiseByState(int length, int seed)
    {
        double[][] rows = [.. Seeded.Noise(HeartStates.Count * length, seed).ToArray().Chunk(length)];
        return new(state => rows[state.Place()]);
    }
}
