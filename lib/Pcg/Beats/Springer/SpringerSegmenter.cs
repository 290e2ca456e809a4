using System.Text.Json;

namespace Pcg;

/// <summary>
/// The logistic-regression hidden semi-Markov model of Springer, Tarassenko and Clifford (IEEE Trans. Biomed. Eng. 63:822, 2016),
/// without her optional wavelet envelope. It commits to one heart rate, of at most 120 a minute, and finds beats in any sound.
/// </summary>
public sealed class SpringerSegmenter : Segmenter
{
    internal const double FrameSeconds = 1 / DurationDecoder.FramesPerSecond;

    private const string ShippedFile = "springer.json";

    /// <summary>The intercept, and a weight for each of the three envelopes.</summary>
    private const int WeightsPerState = 4;

    private readonly LogisticModel[] _states;
    private readonly TrainingSubjects _subjects;

    internal SpringerSegmenter(LogisticModel[] states, TrainingSubjects subjects)
    {
        _states = states;
        _subjects = subjects;
    }

    /// <inheritdoc/>
    public override string Name => "springer";

    internal static SpringerSegmenter Shipped =>
        field ??= Parse(
            ShippedFile,
            EmbeddedFile.ReadText(typeof(SpringerSegmenter).Assembly, ShippedFile),
            TrainingSubjects.OfShippedSpringer
        );

    /// <summary>
    /// Fits one regression for each state, against the other three in equal parts, to the recordings that have
    /// reference beats.
    /// </summary>
    /// <exception cref="AnalysisException">A state is annotated in none of them.</exception>
    public static SpringerSegmenter Train(Dataset data, RunOptions? options = null) =>
        SpringerTraining.Run(data, options ?? new RunOptions());

    /// <summary>Opens what <see cref="Save"/> wrote. The file names no subjects, so it may have seen any.</summary>
    /// <exception cref="InputException">The file is missing, or holds something else.</exception>
    public static SpringerSegmenter Load(string path) =>
        Parse(path, InputFile.ReadText(path), TrainingSubjects.Unknown);

    /// <summary>Writes its weights as JSON.</summary>
    public void Save(string path) =>
        OutputFiles.WriteText(path, JsonSerializer.Serialize(_states.Select(state => state.Weights)) + "\n");

    /// <inheritdoc/>
    public override bool IsTrainingRecord(Recording recording) => _subjects.Includes(recording);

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

    private static SpringerSegmenter Parse(string path, string json, TrainingSubjects subjects)
    {
        double[][]? states = WeightsJson.TryParse<double[][]>(json);
        if (
            states?.Length != DurationDecoder.States
            || !states.All(weights => WeightsJson.Holds(weights, WeightsPerState))
        )
        {
            throw new InputException(path, "this is not the file of a Springer segmenter; train and save one again");
        }

        return new SpringerSegmenter([.. states.Select(weights => new LogisticModel(weights))], subjects);
    }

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
