namespace Pcg.Charts;

/// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
internal static class Palette
{
    public const string Ink = "#1d2530",
        Grid = "#e9ecef",
        Grey = "#7a8591";
    public const string Blue = "#0072b2",
        Vermilion = "#d55e00",
        Green = "#009e73",
        Purple = "#cc79a7",
        Orange = "#e69f00",
        Sky = "#56b4e9";

    private static readonly string[] Order = [Blue, Vermilion, Green, Purple, Orange, Sky, Ink];

    public static string At(int index) => Order[index % Order.Length];
}
