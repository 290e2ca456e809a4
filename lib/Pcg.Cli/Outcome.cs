using Pcg.Learning;

namespace Pcg.Cli;

/// <summary>What came of the work on one recording.</summary>
/// <param name="Name">The recording's.</param>
/// <param name="Result">Null if the work failed.</param>
/// <param name="Failure">Why it failed; null if it did not.</param>
internal sealed record Outcome<T>(string Name, T? Result, string? Failure)
{
    /// <summary>The prediction to print in place of one that failed.</summary>
    public Prediction AsUnsure() => new(Name, ProbabilityAbnormal: null, Predicted: null, Failure!);
}
