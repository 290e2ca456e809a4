namespace Pcg;

/// <summary>Decides whether two sounds in the <see cref="TwinBand"/> are twins.</summary>
internal static class TwinCheck
{
    /// <summary>A copy correlates by almost 1, and one that went through a lossy codec by about 0.97.</summary>
    private const double LeastSimilarity = 0.9;

    /// <summary>The peak correlation near one of the lags; null if they are not twins at any.</summary>
    public static double? Similarity(Signal first, Signal second, int[] lags)
    {
        var peaks = lags.Select(lag => PeakNear(first, second, lag)).OfType<SoundOverlap>();
        var similar = peaks.Where(overlap => Strength(overlap) >= LeastSimilarity);
        var best = similar.OrderByDescending(Strength).FirstOrDefault(FineDetail.IsShared);
        return best is null ? null : Strength(best);
    }

    private static SoundOverlap? PeakNear(Signal first, Signal second, int lag)
    {
        var lags = Enumerable.Range(lag - TwinCandidate.LagTolerance, (2 * TwinCandidate.LagTolerance) + 1);
        var overlaps = lags.Select(near => SoundOverlap.At(first, second, near)).OfType<SoundOverlap>();
        return overlaps.MaxBy(Strength);
    }

    private static double Strength(SoundOverlap overlap) => Math.Abs(overlap.Correlation);
}
