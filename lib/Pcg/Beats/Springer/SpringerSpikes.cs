using System.Numerics.Tensors;

namespace Pcg;

/// <summary>
/// Schmidt's rule: while a half-second's peak is over three times the median one, blank the largest between its zero
/// crossings.
/// </summary>
internal static class SpringerSpikes
{
    private const double WindowSeconds = 0.5;
    private const double MostTimesMedian = 3;

    public static Signal Remove(Signal signal)
    {
        double[] samples = signal.ToArray();
        int windowSamples = signal.IndexAt(WindowSeconds);
        var windows = new Memory<double>[samples.Length / windowSamples];
        for (int i = 0; i < windows.Length; i++)
            windows[i] = samples.AsMemory(i * windowSamples, windowSamples);

        // Each round takes the median once, so that an hour needs a few sorts and not one for every spike.
        bool mayHoldSpikes = windows.Length > 0;
        while (mayHoldSpikes)
            mayHoldSpikes = BlankRound(windows);

        return Signal.Own(samples, signal.RateHz);
    }

    /// <returns>Whether anything was blanked.</returns>
    private static bool BlankRound(Memory<double>[] windows)
    {
        double limit = MostTimesMedian * Quantiles.Median(windows.Select(window => PeakHeight(window.Span)));
        bool blanked = false;
        if (limit > 0)
        {
            foreach (var window in windows)
                blanked |= BlankAbove(window.Span, limit);
        }

        return blanked;
    }

    private static bool BlankAbove(Span<double> window, double limit)
    {
        bool blanked = false;
        int peak = PeakIndex(window);
        while (Math.Abs(window[peak]) > limit)
        {
            BlankBetweenZeroCrossings(window, peak);
            blanked = true;
            peak = PeakIndex(window);
        }

        return blanked;
    }

    private static void BlankBetweenZeroCrossings(Span<double> window, int peak)
    {
        int sign = Math.Sign(window[peak]);
        int start = peak;
        while (start > 0 && Math.Sign(window[start - 1]) == sign)
            start--;

        int end = peak + 1;
        while (end < window.Length && Math.Sign(window[end]) == sign)
            end++;

        window[start..end].Clear();
    }

    private static int PeakIndex(ReadOnlySpan<double> window) => TensorPrimitives.IndexOfMaxMagnitude(window);

    private static double PeakHeight(ReadOnlySpan<double> window) => Math.Abs(window[PeakIndex(window)]);
}
