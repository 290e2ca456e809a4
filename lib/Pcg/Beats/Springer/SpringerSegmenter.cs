using System.Text.Json;

namespace Pcg;

/// <summary>
/// The logistic-regression hidden semi-Markov model of Springer, Tarassenko and Clifford (IEEE Trans. Biomed. Eng. 63:822, 2016),
/// without her optional wavelet envelope. It commits to one heart rate, of at most 120 a minute, and finds beats in any sound.
/// </summary>
public sealed class SpringerSegmenter : Segmenter
{
    private const double FrameSeconds = 1 / DurationDecoder.FramesPerSecond;

    private readonly LogisticModel[] _states;
    private readonly Func<Recording, bool> _isTrainingRecord;

    private SpringerSegmenter(LogisticModel[] states, Func<Recording, bool> isTrainingRecord) =>
        (_states, _isTrainingRecord) = (states, isTrainingRecord);

    /// <inheritdoc/>
    public override string Name => "springer";

    internal static SpringerSegmenter Shipped =>
        field ??= new(
            [
                .. JsonSerializer
                    .Deserialize<double[][]>(ShippedWeights.Read("springer.json"))!
                    .Select(weights => new LogisticModel(weights)),
            ],
            recording => recording.Source == "a"
        );

    /// <summary>The intercept and three weights of each state's regression.</summary>
    internal double[][] Weights => [.. _states.Select(state => state.Weights)];

    /// <summary>Fits one regression for each state, against the other three in equal parts, to the recordings that have reference beats.</summary>
    /// <exception cref="AnalysisException">A state is annotated in none of them.</exception>
    public static SpringerSegmenter Train(Dataset data, RunOptions? options = null)
    {
        var frames = (options ?? new RunOptions())
            .Map("Envelopes", data, LabelledFrames)
            .SelectMany(part => part)
            .ToArray();
        int[] counts = [.. Enum.GetValues<HeartState>().Select(state => frames.Count(frame => frame.State == state))];
        if (counts.Contains(0))
        {
            throw new AnalysisException(
                $"training needs reference beats with all four states, and {data.Name} has none"
            );
        }

        LogisticModel Fit(HeartState state) =>
            LogisticModel.Fit(
                [
                    .. frames.Select(frame =>
                        (
                            frame.Envelopes,
                            frame.State == state,
                            (frame.State == state ? 3.0 : 1) * counts.Min() / counts[(int)frame.State - 1]
                        )
                    ),
                ],
                ridge: 1e-3
            );
        var subjects = data.Select(recording => recording.Subject ?? recording.Name).ToHashSet();
        return new([.. Enum.GetValues<HeartState>().Select(Fit)], recording =>
            subjects.Contains(recording.Subject ?? recording.Name)
        );
    }

    /// <inheritdoc/>
    public override bool IsTrainingRecord(Recording recording) => _isTrainingRecord(recording);

    /// <inheritdoc/>
    public override Segmentation Segment(Signal signal)
    {
        if (SpringerEnvelopes.Of(signal) is not { } envelopes)
            return new Segmentation([]);

        // Bayes' rule would multiply by P(frame) / P(state), which is the same for every state.
        double[][] likelihoods =
        [
            .. _states.Select(state =>
                Array.ConvertAll(envelopes.Frames, frame => Math.Max(state.Probability(frame), 1e-100))
            ),
        ];
        double[][] durations = Durations(envelopes);
        var runs = DurationDecoder.Decode([.. likelihoods.Select(state => Array.ConvertAll(state, Math.Log))], _ =>
            durations
        );

        // A frame's time is its middle.
        double Edge(int frame) =>
            frame == envelopes.Frames.Length ? signal.DurationSeconds : Math.Max(0, (frame - 0.5) * FrameSeconds);
        return new Segmentation(
            runs.Select(run => new StateSpan((HeartState)(run.State + 1), Edge(run.Start), Edge(run.End))
            {
                Confidence = Enumerable
                    .Range(run.Start, run.Length)
                    .Average(t => likelihoods[run.State][t] / likelihoods.Sum(state => state[t])),
            })
        );
    }

    private static (double[] Envelopes, HeartState State)[] LabelledFrames(Recording recording) =>
        recording.ReferenceBeats is { Spans.Count: > 0 } beats
        && SpringerEnvelopes.Of(recording.Signal) is { Frames: var frames }
            ?
            [
                .. frames
                    .Select((frame, t) => (frame, State: beats.StateAt(t * FrameSeconds)))
                    .Where(item => item.State.HasValue)
                    .Select(item => (item.frame, item.State!.Value)),
            ]
            : [];

    /// <summary>Schmidt's Gaussian durations, cut off at three standard deviations.</summary>
    private static double[][] Durations(SpringerEnvelopes rhythm)
    {
        const double S1 = 0.122,
            S2 = 0.094,
            SoundDeviation = 0.022,
            SystoleDeviation = 0.025;
        double diastole = rhythm.CycleSeconds - rhythm.SystolicSeconds - S2,
            diastoleDeviation = (0.07 * diastole) + 0.006;
        return
        [
            Gaussian(S1, SoundDeviation, 3 * SoundDeviation),
            Gaussian(rhythm.SystolicSeconds - S1, SystoleDeviation, 3 * (SystoleDeviation + SoundDeviation)),
            Gaussian(S2, SoundDeviation, 3 * SoundDeviation),
            Gaussian(diastole, diastoleDeviation, 3 * diastoleDeviation),
        ];
    }

    private static double[] Gaussian(double mean, double deviation, double reach) =>
        [
            .. Enumerable
                .Range(0, (int)((mean + reach) / FrameSeconds) + 1)
                .Select(frames =>
                    frames * FrameSeconds < mean - reach
                        ? double.NegativeInfinity
                        : (-0.5 * Math.Pow(((frames * FrameSeconds) - mean) / deviation, 2))
                            - Math.Log(deviation * Math.Sqrt(Math.Tau) / FrameSeconds)
                ),
        ];
}
