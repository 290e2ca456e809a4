namespace Pcg.Tests;

public class ProgressClockTests
{
    [Theory]
    [InlineData(0, 10, 100, false, 2, "10 of 100, about 18 s left")]
    [InlineData(0, 1, 2000, false, 1, "1 of 2,000, about 33 min left")]
    [InlineData(0, 10, 100, false, 0.1, "10 of 100")]
    [InlineData(0, 100, 100, false, 5, "100 of 100")]
    [InlineData(90_000_000, 91_000_000, 181_000_000, true, 100, "91.0 of 181.0 MB, about 2.5 h left")]
    [InlineData(0, 1_500_000, null, true, 9, "1.5 MB")]
    public void Describe_AtASteadyPace_GivesTheTimeLeft(
        int first,
        int now,
        int? total,
        bool isInBytes,
        double seconds,
        string expected
    )
    {
        var time = new SetTime();
        var start = new JobProgress("stage", first, total) { IsInBytes = isInBytes };
        var clock = new ProgressClock(start, time);
        time.Seconds = seconds;
        Assert.Equal(expected, clock.Describe(start with { Done = now }));
    }

    private sealed class SetTime : TimeProvider
    {
        public double Seconds { get; set; }

        public override long GetTimestamp() => (long)(Seconds * TimestampFrequency);
    }
}
