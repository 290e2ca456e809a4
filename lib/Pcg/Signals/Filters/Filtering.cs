namespace Pcg;

/// <summary>Filters that chain on a signal: <c>signal.Median(3).LowPass(cutoffHz: 150, order: 10)</c>.</summary>
public static class Filtering
{
    private const double BeatRateHz = 1000;
    private const int MostRemembered = 1 << 20;

    /// <summary>
    /// The segmenters, the quality score and several sets each bring a recording to 1,000 Hz in turn.
    /// </summary>
    [ThreadStatic]
    private static (Signal From, Signal To)? _lastLowered;

    /// <summary>
    /// The median of an odd number of samples around each one, with zeros beyond the ends. MATLAB: <c>medfilt1</c>.
    /// </summary>
    public static Signal Median(this Signal signal, int length)
    {
        if (length <= 0 || length % 2 == 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(length),
                $"length must be odd and above 0, but is {Text.Number(length)}."
            );
        }

        return Signal.Own(MedianFilter.Apply(signal.Samples, length), signal.RateHz);
    }

    /// <summary>A Butterworth low-pass, run once forwards, or both ways if <paramref name="zeroPhase"/>.</summary>
    public static Signal LowPass(this Signal signal, double cutoffHz, int order, bool zeroPhase = false) =>
        Run(Butterworth.LowPass(cutoffHz, order, signal.RateHz), signal, zeroPhase);

    /// <summary>A Butterworth high-pass, run once forwards, or both ways if <paramref name="zeroPhase"/>.</summary>
    public static Signal HighPass(this Signal signal, double cutoffHz, int order, bool zeroPhase = false) =>
        Run(Butterworth.HighPass(cutoffHz, order, signal.RateHz), signal, zeroPhase);

    /// <summary>A Butterworth band-pass, run once forwards, or both ways if <paramref name="zeroPhase"/>.</summary>
    public static Signal BandPass(this Signal signal, double lowHz, double highHz, int order, bool zeroPhase = false) =>
        Run(Butterworth.BandPass(lowHz, highHz, order, signal.RateHz), signal, zeroPhase);

    /// <summary>
    /// The same sound at another rate, free of aliases and delay. SciPy: <c>resample_poly(padtype="mean")</c>.
    /// </summary>
    public static Signal Resample(this Signal signal, double rateHz)
    {
        Require.Positive(rateHz);
        if (rateHz == signal.RateHz)
            return signal;
        if (_lastLowered is var (from, to) && from == signal && to.RateHz == rateHz)
            return to;

        var resampled = Polyphase.Apply(signal, rateHz);
        if (rateHz == BeatRateHz && signal.Length <= MostRemembered)
            _lastLowered = (signal, resampled);
        return resampled;
    }

    private static Signal Run(IirFilter filter, Signal signal, bool zeroPhase) =>
        zeroPhase ? filter.ApplyZeroPhase(signal) : filter.Apply(signal);
}
