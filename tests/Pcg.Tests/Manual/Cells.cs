using Pcg.Learning;

namespace Pcg.Tests;

/// <summary>Numbers as the manual's tables show them.</summary>
internal static class Cells
{
    public static string Fixed(double? value, int decimals = 3) =>
        value is { } number ? Text.Number(number, $"N{decimals}") : "";

    public static string Whole(double? value) => Fixed(value, 0);

    /// <summary>To two digits.</summary>
    public static string Roughly(double value) =>
        Text.Number(Text.TryNumber(Text.Number(value, "E1")).Value, "#,0.####");

    public static string Milliseconds(double seconds) => $"{Roughly(1000 * seconds)} ms";

    public static string Percent(double share) => $"{Fixed(100 * share, 1)} %";

    public static string OutOf(int part, int whole) => $"{Whole(part)} of {Whole(whole)}";

    public static string Ranged(Score score) => Ranged(new Estimate(score.Value, score.Low, score.High));

    public static string Ranged(Estimate estimate, int decimals = 2)
    {
        string range = $" ({Fixed(estimate.Low, decimals)} to {Fixed(estimate.High, decimals)})";
        return Fixed(estimate.Value, decimals) + (estimate.Low is null ? "" : range);
    }
}
