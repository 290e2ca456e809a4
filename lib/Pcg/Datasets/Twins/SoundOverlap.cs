namespace Pcg;

/// <summary>The parts of two sounds that fall together at some lag. They are of one length.</summary>
internal sealed record SoundOverlap(Signal First, Signal Second)
{
    /// <summary>From −1 to 1. It is negative if one sound is the other inverted.</summary>
    public double Correlation { get; } = CorrelationOf(First.Samples, Second.Samples);

    /// <summary>The second sound starts at sample <paramref name="lag"/> of the first; null if too short.</summary>
    public static SoundOverlap? At(Signal first, Signal second, int lag)
    {
        int start = Math.Max(0, lag);
        int end = Math.Min(first.Length, lag + second.Length);
        int length = end - start;
        if (length < TwinBand.LeastOverlap)
            return null;
        return new SoundOverlap(first.Slice(start, length), second.Slice(start - lag, length));
    }

    /// <summary>Σ x y / √(Σ x² Σ y²), or 0 if either is silent.</summary>
    public static double CorrelationOf(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        double scale = Math.Sqrt(Sums.OfSquares(x) * Sums.OfSquares(y));
        return scale > 0 ? Math.Clamp(Sums.Dot(x, y) / scale, -1, 1) : 0;
    }
}
