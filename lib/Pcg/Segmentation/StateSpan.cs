namespace Pcg;

/// <summary>One heart state from one time up to another.</summary>
public readonly record struct StateSpan(HeartState State, double StartSeconds, double EndSeconds)
{
    /// <summary>How long the state lasts.</summary>
    public double DurationSeconds => EndSeconds - StartSeconds;
}
