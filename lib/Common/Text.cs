using System.Globalization;

namespace Pcg;

/// <summary>Numbers as text, the same in every culture.</summary>
internal static class Text
{
    /// <summary>By default the shortest text that reads back as the same double.</summary>
    public static string Number(double value, string? format = null) =>
        value.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>A count with its noun: "1 record", "2,867 records".</summary>
    public static string Count(long count, string noun) => $"{Number(count, "N0")} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Rounded for reading, with an exponent when very small or large.</summary>
    public static string Rounded(double value, int digits = 4) =>
        value == 0 || Math.Abs(value) is >= 1e-3 and < 1e7
            ? Number(double.Parse(Number(value, $"G{digits}"), CultureInfo.InvariantCulture))
            : Number(value, $"0.{new string('0', Math.Max(1, digits - 1))}e+00");
}
