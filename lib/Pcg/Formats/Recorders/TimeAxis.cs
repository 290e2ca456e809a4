namespace Pcg;

/// <summary>A column or variable of times, and the sample rate that it implies.</summary>
internal static class TimeAxis
{
    /// <summary>
    /// Times that are printed coarsely, or stamped in bursts, rise once in at most this many samples.
    /// </summary>
    private const int MostSamplesPerRise = 100;

    /// <summary>The least step must be this share of the duration or less, or the rate would be too rough.</summary>
    private const double CoarsestResolution = 5e-4;

    private static readonly Dictionary<string, double> SecondsPerUnit = new()
    {
        ["s"] = 1,
        ["sec"] = 1,
        ["secs"] = 1,
        ["second"] = 1,
        ["seconds"] = 1,
        ["ms"] = 1e-3,
        ["msec"] = 1e-3,
        ["millis"] = 1e-3,
        ["millisec"] = 1e-3,
        ["milliseconds"] = 1e-3,
        ["us"] = 1e-6,
        ["µs"] = 1e-6,
        ["μs"] = 1e-6,
        ["usec"] = 1e-6,
        ["micros"] = 1e-6,
        ["microsec"] = 1e-6,
        ["microseconds"] = 1e-6,
        ["min"] = 60,
        ["minutes"] = 60,
    };

    /// <summary>Whether the values rise as times or row numbers do, and as no sound does.</summary>
    public static bool Is(IReadOnlyList<double> values)
    {
        int rises = 0;
        for (int i = 1; i < values.Count; i++)
        {
            if (!(values[i] >= values[i - 1]))
                return false;
            rises += values[i] > values[i - 1] ? 1 : 0;
        }

        return rises >= Math.Max(2, values.Count / MostSamplesPerRise);
    }

    /// <summary>The seconds in the unit that a text names; null if it names none.</summary>
    public static double? UnitIn(string? text)
    {
        string? unit = Words.Of(text ?? "").LastOrDefault(SecondsPerUnit.ContainsKey);
        return unit is null ? null : SecondsPerUnit[unit];
    }

    /// <summary>
    /// Null if the steps are uneven, or their unit is unclear. Times without a unit are seconds only if that gives a
    /// rate within the limits: steps of 1 could be milliseconds or row numbers.
    /// </summary>
    public static double? RateHz(IReadOnlyList<double> times, string? name)
    {
        if (!IsEven(times))
            return null;

        double seconds = (times[^1] - times[0]) * (UnitIn(name) ?? 1);
        double rateHz = Tidied((times.Count - 1) / seconds);
        return rateHz is >= Limits.LowestRateHz and <= Limits.HighestRateHz ? rateHz : null;
    }

    /// <summary>Whether each time lies within a step of a straight line, or within the rounding of its print.</summary>
    public static bool IsEven(IReadOnlyList<double> times)
    {
        double duration = times[^1] - times[0];
        double step = duration / (times.Count - 1);
        var rises = Enumerable.Range(1, times.Count - 1).Select(i => times[i] - times[i - 1]);
        double resolution = rises.Where(rise => rise > 0).Min();
        double allowed = resolution <= CoarsestResolution * duration ? Math.Max(step, resolution) : step;
        return times.Index().All(time => Math.Abs(time.Item - times[0] - (time.Index * step)) <= allowed);
    }

    /// <summary>A rate from rounded times is meant to be whole if it nearly is.</summary>
    public static double Tidied(double rateHz)
    {
        const double Tolerance = 2e-4;
        double whole = Math.Round(rateHz);
        return Math.Abs(rateHz - whole) <= Tolerance * rateHz ? whole : rateHz;
    }
}
