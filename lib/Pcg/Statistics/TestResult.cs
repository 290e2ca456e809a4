namespace Pcg;

/// <summary>The outcome of a hypothesis test.</summary>
/// <param name="Statistic">The test's own statistic; each test says which.</param>
/// <param name="PValue">The p-value: two-sided, or the upper tail for a χ² statistic.</param>
public readonly record struct TestResult(double Statistic, double PValue);
