using System.Runtime.InteropServices;

namespace Pcg;

/// <summary>
/// The kind of segmenter that <see cref="Segmenter.Default"/> is: band energies, then a small convolutional network,
/// then a decoder of durations. <see cref="SegmenterTraining.Neural"/> trains one on your own annotations.
/// </summary>
public sealed class NeuralSegmenter : Segmenter
{
    private const string ShippedFile = "segmenter.f16";

    /// <summary>Under half a frame, so that the two edges of a span cannot cross.</summary>
    private const double MostEdgeShiftFrames = 0.45;

    private const int EdgeDecimals = 3;

    private readonly StateNetwork _network;
    private readonly TrainingSubjects _subjects;

    private NeuralSegmenter(string name, StateNetwork network, TrainingSubjects subjects)
    {
        Name = name;
        _network = network;
        _subjects = subjects;
    }

    /// <inheritdoc/>
    public override string Name { get; }

    internal static NeuralSegmenter Shipped =>
        field ??= new(
            "default",
            FromHalves(EmbeddedFile.Read(typeof(NeuralSegmenter).Assembly, ShippedFile)),
            TrainingSubjects.OfShippedNetwork
        );

    /// <summary>Opens what <see cref="Save"/> wrote. The file names no subjects, so it may have seen any.</summary>
    /// <exception cref="InputException">The file is missing, or holds something else.</exception>
    public static NeuralSegmenter Load(string path)
    {
        int fileBytes = sizeof(ushort) * StateNetwork.WeightCount;
        var network = InputFile.Parse(path, bytes => bytes.Length == fileBytes ? FromHalves(bytes) : null);
        if (network is null || !network.Weights.All(float.IsFinite))
            throw new InputException(path, "this is not the file of a neural segmenter; train and save one again");
        return new NeuralSegmenter("neural", network, TrainingSubjects.Unknown);
    }

    /// <summary>Writes its weights, in half precision.</summary>
    public void Save(string path)
    {
        using var files = new OutputFiles();
        files.Add(path, stream => stream.Write(ToHalves(_network)));
        files.Commit();
    }

    /// <inheritdoc/>
    public override bool IsTrainingRecord(Recording recording) => _subjects.Includes(recording);

    /// <inheritdoc/>
    public override Segmentation Segment(Signal signal) => Decode(Listen(signal), signal.DurationSeconds);

    /// <summary>The weights are rounded as in a file, so that saving and loading changes no beat.</summary>
    internal static NeuralSegmenter Of(StateNetwork trained, TrainingSubjects subjects) =>
        new("neural", FromHalves(ToHalves(trained)), subjects);

    internal FrameBeliefs Listen(Signal signal)
    {
        float[] samples = signal.IsConstant ? [] : BandEnergies.Prepare(signal);
        int[] centres = BandEnergies.Centres(samples.Length);
        if (centres.Length == 0)
            return FrameBeliefs.Of([], frames: 0);

        float[] energies = BandEnergies.At(samples, centres);
        float[] outputs = _network.Run(NetworkInput.Of(energies));
        return FrameBeliefs.Of(outputs, centres.Length);
    }

    internal static Segmentation Decode(FrameBeliefs beliefs, double durationSeconds)
    {
        return new Segmentation(RhythmDecoder.Decode(beliefs).Select(SpanOf));

        StateSpan SpanOf(StateRun run)
        {
            double start = EdgeSeconds(beliefs, run.Start, starting: run.State, durationSeconds);
            double end = EdgeSeconds(beliefs, run.End, starting: run.State.Next(), durationSeconds);
            return new StateSpan(run.State, start, end) { Confidence = Confidence(beliefs, run) };
        }
    }

    private static StateNetwork FromHalves(ReadOnlySpan<byte> bytes)
    {
        Half[] halves = MemoryMarshal.Cast<byte, Half>(bytes).ToArray();
        return new StateNetwork(Array.ConvertAll(halves, weight => (float)weight));
    }

    private static byte[] ToHalves(StateNetwork network)
    {
        Half[] halves = Array.ConvertAll(network.Weights, weight => (Half)weight);
        return MemoryMarshal.AsBytes(halves.AsSpan()).ToArray();
    }

    /// <summary>When one state gives way to the next, at the start of a frame.</summary>
    private static double EdgeSeconds(FrameBeliefs beliefs, int frame, HeartState starting, double durationSeconds)
    {
        if (frame == 0)
            return 0;
        if (frame == beliefs.Count)
            return durationSeconds;

        // An edge moves within its two frames, by how much of each the network gives to the other side.
        double endsLate = beliefs.States[starting.Previous()][frame];
        double startsEarly = beliefs.States[starting][frame - 1];
        double shiftFrames = Math.Clamp(endsLate - startsEarly, -MostEdgeShiftFrames, MostEdgeShiftFrames);
        return Math.Round((frame + shiftFrames) / DurationDecoder.FramesPerSecond, EdgeDecimals);
    }

    /// <summary>The mean over a run of P(state | heard) P(heard).</summary>
    private static double Confidence(FrameBeliefs beliefs, StateRun run)
    {
        var givenHeard = beliefs.States[run.State].AsSpan(run.Start, run.Length);
        var heard = beliefs.Heard.AsSpan(run.Start, run.Length);
        return Sums.Dot(givenHeard, heard) / run.Length;
    }
}
