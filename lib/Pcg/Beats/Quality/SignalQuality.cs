namespace Pcg;

/// <summary>Whether a recording holds a heart sound that is clear enough to use.</summary>
public sealed record SignalQuality
{
    internal SignalQuality(double score, string? reason)
    {
        Score = score;
        Reason = reason;
    }

    /// <summary>The least <see cref="Score"/> of a usable recording: 0.5.</summary>
    public static double LeastUsableScore => 0.5;

    /// <summary>
    /// From 0 to 1: a logistic score of how sure the beats are, how far they stand out, and how much of the recording
    /// they fill.
    /// </summary>
    public double Score { get; }

    /// <summary>Why it is not usable; null if it is.</summary>
    public string? Reason { get; }

    /// <summary>If not, any verdict on the recording is "unsure".</summary>
    public bool IsUsable => Reason is null;
}
