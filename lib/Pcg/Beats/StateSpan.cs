namespace Pcg;

/// <summary>One heart state from one time up to another.</summary>
/// <remarks>
/// One that ends before it starts, or holds NaN, is refused when it is made. A <c>with</c> expression moves one end at
/// a time, and so cannot check their order: the <see cref="Segmentation"/> that is given its result does.
/// </remarks>
public readonly record struct StateSpan(HeartState State, double StartSeconds, double EndSeconds)
{
    /// <summary>When it starts.</summary>
    public double StartSeconds
    {
        get;
        init => field = Number(value, nameof(StartSeconds));
    } = Number(StartSeconds, nameof(StartSeconds));

    /// <summary>When it ends, which is not before it starts.</summary>
    public double EndSeconds
    {
        get;
        init => field = Number(value, nameof(EndSeconds));
    } = NotBefore(StartSeconds, Number(EndSeconds, nameof(EndSeconds)), nameof(EndSeconds));

    /// <summary>How long the state lasts.</summary>
    public double DurationSeconds => EndSeconds - StartSeconds;

    /// <summary>
    /// How sure its segmenter is, from 0 to 1: the mean probability of the state over the span. Null for an annotation.
    /// </summary>
    public double? Confidence
    {
        get;
        init => field = value is { } confidence ? Number(confidence, nameof(Confidence)) : null;
    }

    internal void RequireForwards(string parameter) => NotBefore(StartSeconds, EndSeconds, parameter);

    private static double Number(double value, string name) =>
        double.IsNaN(value)
            ? throw new ArgumentException($"A span's {name} must be a number, but is NaN.", name)
            : value;

    private static double NotBefore(double start, double end, string parameter)
    {
        if (end >= start)
            return end;

        string times = $"from {Text.Number(start)} s to {Text.Number(end)} s";
        throw new ArgumentException($"A span cannot end before it starts, but this one runs {times}.", parameter);
    }
}
