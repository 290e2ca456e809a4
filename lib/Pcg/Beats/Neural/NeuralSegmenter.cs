using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Pcg;

/// <summary>The default segmenter: band energies, then <see cref="StateNetwork"/>, then <see cref="RhythmDecoder"/>.</summary>
/// <param name="network">The trained network.</param>
/// <param name="heldOutFold">The quarter of the subjects that it was not trained on.</param>
internal sealed class NeuralSegmenter(StateNetwork network, int heldOutFold) : Segmenter
{
    public const int Folds = 4,
        ShippedFold = 0;

    public static NeuralSegmenter Shipped =>
        field ??= new(FromBytes(ShippedWeights.Read("segmenter.f16")), ShippedFold);

    public override string Name => "default";

    /// <summary>A subject's quarter, by a hash of its key, so that it does not depend on which other records are present.</summary>
    public static int FoldOf(Recording recording) =>
        SHA256.HashData(Encoding.UTF8.GetBytes(recording.Subject ?? recording.Name))[0] % Folds;

    public static StateNetwork FromBytes(byte[] halves) =>
        new(Array.ConvertAll(MemoryMarshal.Cast<byte, Half>(halves).ToArray(), weight => (float)weight));

    public static byte[] ToBytes(StateNetwork network) =>
        MemoryMarshal.AsBytes(Array.ConvertAll(network.Weights, weight => (Half)weight).AsSpan()).ToArray();

    public override bool IsTrainingRecord(Recording recording) =>
        (recording.Source == CirCorReader.Source || PhysioNetLayout.AllSources.Contains(recording.Source))
        && FoldOf(recording) != heldOutFold;

    public override Segmentation Segment(Signal signal) => Decode(Listen(signal), signal.DurationSeconds);

    public FrameBeliefs Listen(Signal signal)
    {
        float[] samples = signal.IsConstant ? [] : BandEnergies.Prepare(signal);
        int[] centres = BandEnergies.Centres(samples.Length);
        return FrameBeliefs.Of(
            centres.Length == 0 ? [] : network.Run(NetworkInput.Of(BandEnergies.At(samples, centres))),
            centres.Length
        );
    }

    public static Segmentation Decode(FrameBeliefs beliefs, double durationSeconds)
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
