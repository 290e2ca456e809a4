namespace Pcg;

/// <summary>
/// Cuts a long signal up, so that a measure neither grows with its length nor takes more than linear time.
/// </summary>
internal static class Windows
{
    /// <summary>As many whole windows as fit. A shorter signal is its own window.</summary>
    public static Signal[] Of(Signal signal, double seconds)
    {
        int length = Math.Clamp(signal.IndexAt(seconds), 1, signal.Length);
        return [.. Enumerable.Range(0, signal.Length / length).Select(window => signal.Slice(window * length, length))];
    }
}
