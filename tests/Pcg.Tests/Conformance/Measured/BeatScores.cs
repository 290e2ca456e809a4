using System.Collections.Concurrent;

namespace Pcg.Tests;

/// <summary>The segmenters on subjects that they were not trained on, each measured once.</summary>
internal static class BeatScores
{
    /// <summary>Its annotation is malformed as published.</summary>
    private const string Malformed = "50782_MV_1";

    private static readonly ConcurrentDictionary<(string Data, Segmenter), Lazy<(double, int)>> Measured = [];

    public static Dataset CleanPhysioNet => Needs.PhysioNet().Where(recording => recording.IsNoisy == false);

    public static Dataset CirCorSetAside =>
        RealData.CirCorSetAside.Where(recording =>
            recording.Name != Malformed && recording.ReferenceBeats?.Spans.Count > 0
        );

    public static (double F1, int Records) OnPhysioNet(Segmenter segmenter) => HeldOut(CleanPhysioNet, segmenter);

    public static (double F1, int Records) OnCirCor(Segmenter segmenter) => HeldOut(CirCorSetAside, segmenter);

    public static double F1(Dataset data, Func<Recording, Segmentation> segment)
    {
        var scores = data.Map(recording => SegmentationScore.Of(recording, segment(recording)));
        return SegmentationScore.Pooled(scores).F1.Value;
    }

    private static (double F1, int Records) HeldOut(Dataset data, Segmenter segmenter)
    {
        return Measured.GetOrAdd((data.Name, segmenter), _ => new(Measure)).Value;

        (double, int) Measure()
        {
            var unseen = data.Where(recording => !segmenter.IsTrainingRecord(recording));
            return (F1(unseen, recording => segmenter.Segment(recording.Signal)), unseen.Count);
        }
    }
}
