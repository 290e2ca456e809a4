namespace Pcg;

/// <summary>A segmenter's confidence, on a scale that spreads out the values near certainty.</summary>
internal static class SegmenterDoubt
{
    /// <summary>Keeps the log finite where the segmenter is certain.</summary>
    private const double AboveCertainty = 1.01;

    public static double Log(double confidence) => Math.Log(AboveCertainty - confidence);
}
