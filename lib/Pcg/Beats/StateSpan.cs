namespace Pcg;

/// <summary>One heart state from one time up to another.</summary>
public readonly record struct StateSpan(HeartState State, double StartSeconds, double EndSeconds)
{
    /// <summary>How long the state lasts.</summary>
    public double DurationSeconds => EndSeconds - StartSeconds;

    /// <summary>How sure its segmenter is, from 0 to 1: the mean probability of the state over the span. Null for an annotation.</summary>
    public double? Confidence { get; init; }
}
