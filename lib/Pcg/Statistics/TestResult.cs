namespace Pcg;

/// <summary>The outcome of a hypothesis test.</summary>
/// <param name="Statistic">The test's own statistic; each test says which.</param>
/// <param name="PValue">The two-sided p-value.</param>
public readonly record struct TestResult(double Statistic, double PValue);
