using System.Runtime.InteropServices;

namespace Pcg;

/// <summary>
/// The kind of segmenter that <see cref="Segmenter.Default"/> is: band energies, then a small convolutional network,
/// then a decoder of durations. <see cref="SegmenterTraining.Neural"/> trains one on your own annotations.
/// </summary>
public sealed class NeuralSegmenter : Segmenter
{
    private const string ShippedFile = "segmenter.f16";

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
        const int BytesPerWeight = sizeof(ushort);
        var network = InputFile.Parse(path, bytes =>
            bytes.Length == BytesPerWeight * StateNetwork.WeightCount ? FromHalves(bytes) : null
        );
        return network is not null && network.Weights.All(float.IsFinite)
            ? new NeuralSegmenter("neural", network, TrainingSubjects.Unknown)
            : throw new InputException(path, "this is not the file of a neural segmenter; train and save one again");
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

    internal FrameBeliefs Listen(Signal signal)
    {
        float[] samples = signal.IsConstant ? [] : BandEnergies.Prepare(signal);
        int[] centres = BandEnergies.Centres(samples.Length);
        return FrameBeliefs.Of(
            centres.Length == 0 ? [] : _network.Run(NetworkInput.Of(BandEnergies.At(samples, centres))),
            centres.Length
        );
    }

    internal static Segmentation Decode(FrameBeliefs beliefs, double durationSeconds)
    {
        // An edge moves within its two frames, by how much of each the network gives to the other side.
        double Edge(int frame, int stateAfter)
        {
            if (frame == 0 || frame == beliefs.Count)
                return frame == 0 ? 0 : durationSeconds;
            double[] after = beliefs.States[stateAfter % DurationDecoder.States],
                before = beliefs.States[(stateAfter + 3) % DurationDecoder.States];
            return Math.Round(
                (frame + Math.Clamp(before[frame] - after[frame - 1], -0.45, 0.45)) / DurationDecoder.FramesPerSecond,
                3
            );
        }

        return new Segmentation(
            RhythmDecoder
                .Decode(beliefs)
                .Select(run => new StateSpan(
                    (HeartState)(run.State + 1),
                    Edge(run.Start, run.State),
                    Edge(run.End, run.State + 1)
                )
                {
                    Confidence =
                        Sums.Dot(
                            beliefs.States[run.State].AsSpan(run.Start, run.Length),
                            beliefs.Heard.AsSpan(run.Start, run.Length)
                        ) / run.Length,
                })
        );
    }
}
