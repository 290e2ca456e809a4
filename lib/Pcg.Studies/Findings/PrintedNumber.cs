using System.Globalization;

namespace Pcg.Studies;

/// <summary>A number as a paper prints it, which also tells its precision.</summary>
internal readonly record struct PrintedNumber(string Digits)
{
    private const double Tolerance = 0.02;

    public double Value => double.Parse(Digits, CultureInfo.InvariantCulture);

    /// <summary>Half a unit of the last digit: the most that rounding can have changed.</summary>
    public double Rounding
    {
        get
        {
            string[] parts = Digits.Split('e');
            int exponent = parts is [_, var power] ? int.Parse(power, CultureInfo.InvariantCulture) : 0;
            return 0.5 * Math.Pow(10, exponent - (parts[0].Split('.') is [_, var decimals] ? decimals.Length : 0));
        }
    }

    public static implicit operator PrintedNumber(string digits) => new(digits);

    /// <summary>Numbers parted by spaces.</summary>
    public static PrintedNumber[] Row(string cells) =>
        [.. cells.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(digits => new PrintedNumber(digits))];

    public static PrintedNumber[][] Grid(string lines) =>
        [.. lines.Split('\n', StringSplitOptions.TrimEntries).Select(Row)];

    public bool IsReproducedBy(double ours) =>
        Math.Abs(ours - Value) <= Math.Max(Tolerance * Math.Abs(Value), Rounding);
}
