namespace Pcg;

/// <summary>Times one stage of a job, and says in words how far it is and how long it will take.</summary>
internal sealed class ProgressClock(JobProgress first, TimeProvider time)
{
    private const double BytesPerMegabyte = 1e6;

    /// <summary>Up to here seconds are counted, and from here on minutes; likewise for minutes and hours.</summary>
    private const int MostOfAUnit = 90;

    /// <summary>Before this, the pace is mostly that of starting up.</summary>
    private static readonly TimeSpan TimeToSettle = TimeSpan.FromSeconds(0.5);

    private readonly long _started = time.GetTimestamp();

    public ProgressClock(JobProgress first)
        : this(first, TimeProvider.System) { }

    /// <summary>Such as "12.0 of 181.4 MB, about 3 min left".</summary>
    public string Describe(JobProgress now)
    {
        string total = now.Total is { } all ? $" of {Amount(all)}" : "";
        string unit = now.IsInBytes ? " MB" : "";
        string rest = TimeLeft(now) is { } left ? $", about {InWords(left)} left" : "";
        return $"{Amount(now.Done)}{total}{unit}{rest}";

        string Amount(long count) =>
            now.IsInBytes ? Text.Number(count / BytesPerMegabyte, "N1") : Text.Number(count, "N0");
    }

    /// <summary>At the mean pace so far. What a resumed download already had does not count towards that.</summary>
    private TimeSpan? TimeLeft(JobProgress now)
    {
        var elapsed = time.GetElapsedTime(_started);
        long doneHere = now.Done - first.Done;
        if (now.Total is not { } total || now.Done >= total || doneHere <= 0 || elapsed < TimeToSettle)
            return null;

        double seconds = elapsed.TotalSeconds * (total - now.Done) / doneHere;
        return TimeSpan.FromSeconds(Math.Min(seconds, int.MaxValue));
    }

    private static string InWords(TimeSpan span)
    {
        if (span.TotalSeconds < MostOfAUnit)
            return $"{Text.Number(Math.Ceiling(span.TotalSeconds))} s";
        if (span.TotalMinutes < MostOfAUnit)
            return $"{Text.Number(span.TotalMinutes, "F0")} min";
        return $"{Text.Number(span.TotalHours, "F1")} h";
    }
}
