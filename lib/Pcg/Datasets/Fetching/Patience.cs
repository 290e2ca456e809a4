namespace Pcg;

/// <summary>How long a download waits. Nothing bounds its whole time: a slow line must still get there.</summary>
internal sealed record Patience
{
    /// <summary>How long a server may send nothing.</summary>
    public TimeSpan Silence { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>It doubles with each failure in a row.</summary>
    public TimeSpan FirstPause { get; init; } = TimeSpan.FromSeconds(0.5);

    /// <summary>A server that asks for more is given up on.</summary>
    public TimeSpan LongestPause { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>Failures in a row that bring no new byte.</summary>
    public int MostFailures { get; init; } = 4;

    /// <summary>The same for a server that is busy, and says when to come back.</summary>
    public int MostPostponements { get; init; } = 10;
}
