namespace Pcg.Tests;

/// <summary>A bound that a figure keeps in every release, and why it lies there.</summary>
internal sealed record Promise(string Figure, double Bound, bool IsFloor, string Reason, Func<double> Measure)
{
    public string InWords => $"{(IsFloor ? "at least" : "at most")} {Text.Number(Bound)}";

    public static Promise AtLeast(double floor, string figure, string reason, Func<double> measure) =>
        new(figure, floor, IsFloor: true, reason, measure);

    public static Promise AtMost(double ceiling, string figure, string reason, Func<double> measure) =>
        new(figure, ceiling, IsFloor: false, reason, measure);

    public bool IsKeptBy(double value) => IsFloor ? value >= Bound : value <= Bound;
}
