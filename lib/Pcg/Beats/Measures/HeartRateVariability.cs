namespace Pcg;

/// <summary>The settings of <see cref="HeartRateVariability"/>.</summary>
public sealed record VariabilityOptions
{
    /// <summary>The change between neighbouring intervals that pNN50 counts.</summary>
    public double LargeChangeSeconds
    {
        get;
        init => field = Require.Positive(value, nameof(LargeChangeSeconds));
    } = 0.05;

    /// <summary>
    /// An interval more than this many times the median, or less than one over it, is taken for a missed or an extra
    /// beat, and left out.
    /// </summary>
    public double MostTimesMedian
    {
        get;
        init => field = Require.InRange(value, 1, 1000, nameof(MostTimesMedian));
    } = 1.8;
}

/// <summary>
/// How the time from one S1 to the next varies (Task Force of the ESC and NASPE, 1996). No interval, and no pair of
/// neighbours, reaches across a gap. A measure is null without enough of them. The standard asks for five minutes of
/// ECG: S1's onset is less exact, and a short recording shows only the breath.
/// </summary>
/// <example>
/// Simulated intervals of 1 s that vary by 5 % have an SDNN of 0.05 s.
/// <code>
/// var simulator = new HeartSimulator { HeartRateBpm = 60, HeartRateVariability = 0.05, DurationSeconds = 300 };
/// var variability = HeartRateVariability.Of(simulator.Run().Beats);
/// Console.WriteLine($"{variability.MeanSeconds:F1} s ± {variability.SdnnSeconds:F2} s"); // Prints: 1.0 s ± 0.05 s
/// </code>
/// </example>
public sealed class HeartRateVariability
{
    private readonly double _largeChangeSeconds;

    private HeartRateVariability(double[] intervals, (double, double)[] neighbours, double largeChangeSeconds)
    {
        IntervalsSeconds = intervals;
        Neighbours = neighbours;
        _largeChangeSeconds = largeChangeSeconds;
    }

    /// <summary>The intervals that count.</summary>
    public IReadOnlyList<double> IntervalsSeconds { get; }

    /// <summary>Each of them with the one right after it: the points of Poincaré's plot.</summary>
    public IReadOnlyList<(double EarlierSeconds, double LaterSeconds)> Neighbours { get; }

    /// <summary>The mean interval.</summary>
    public double? MeanSeconds => IntervalsSeconds.Count > 0 ? IntervalsSeconds.Average() : null;

    /// <summary>SDNN: the intervals' standard deviation, with n − 1.</summary>
    public double? SdnnSeconds => Deviation(IntervalsSeconds);

    /// <summary>RMSSD: the root mean square of the changes between neighbours.</summary>
    public double? RmssdSeconds => Neighbours.Count > 0 ? Math.Sqrt(Changes.Average(change => change * change)) : null;

    /// <summary>pNN50: the share of those changes that are large, from 0 to 1.</summary>
    public double? Pnn50 =>
        Neighbours.Count > 0 ? Changes.Average(change => Math.Abs(change) > _largeChangeSeconds ? 1 : 0) : null;

    /// <summary>
    /// SD1: the spread of Poincaré's plot across its diagonal, from beat to beat. It is the standard deviation of the
    /// neighbours' differences, over √2.
    /// </summary>
    public double? Sd1Seconds => Deviation(Changes) / Math.Sqrt(2);

    /// <summary>SD2: its spread along the diagonal, which slower changes make.</summary>
    public double? Sd2Seconds =>
        Deviation(Neighbours.Select(pair => pair.EarlierSeconds + pair.LaterSeconds)) / Math.Sqrt(2);

    private IEnumerable<double> Changes => Neighbours.Select(pair => pair.LaterSeconds - pair.EarlierSeconds);

    /// <summary>Measures the whole beats.</summary>
    public static HeartRateVariability Of(Segmentation beats, VariabilityOptions? options = null)
    {
        options ??= new VariabilityOptions();
        var cycles = beats.Cycles;
        double median = Quantiles.Median(cycles.Select(cycle => cycle.DurationSeconds).DefaultIfEmpty());
        HeartCycle[] usual = [.. cycles.Where(IsUsual)];

        var neighbours = usual
            .Zip(usual.Skip(1))
            .Where(pair => Segmentation.Follows(pair.First.Diastole, pair.Second.S1));
        return new HeartRateVariability(
            Array.ConvertAll(usual, cycle => cycle.DurationSeconds),
            [.. neighbours.Select(pair => (pair.First.DurationSeconds, pair.Second.DurationSeconds))],
            options.LargeChangeSeconds
        );

        bool IsUsual(HeartCycle cycle) =>
            cycle.DurationSeconds <= median * options.MostTimesMedian
            && cycle.DurationSeconds >= median / options.MostTimesMedian;
    }

    private static double? Deviation(IEnumerable<double> values)
    {
        double[] all = [.. values];
        return all.Length > 1 ? Moments.Of(all).StandardDeviation : null;
    }
}
