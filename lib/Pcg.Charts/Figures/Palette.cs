namespace Pcg.Charts;

/// <summary>The colours of every figure.</summary>
internal static class Palette
{
    public const string Ink = "#1d2530";
    public const string Grid = "#e9ecef";
    public const string Grey = "#7a8591";

    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    public const string Blue = "#0072b2";
    public const string Vermilion = "#d55e00";
    public const string Green = "#009e73";
    public const string Purple = "#cc79a7";
    public const string Orange = "#e69f00";
    public const string Sky = "#56b4e9";

    /// <summary>Plotly's name of the scale for heat maps, contours and surfaces.</summary>
    public const string Scale = "Viridis";

    private static readonly string[] Order = [Blue, Vermilion, Green, Purple, Orange, Sky, Ink];

    /// <summary>What stands in for a colour in a dark theme. The others show on both grounds.</summary>
    public static IReadOnlyDictionary<string, string> InDark { get; } =
        new Dictionary<string, string>
        {
            [Ink] = "#d8dde3",
            [Grid] = "#3a4048",
            [Blue] = "#3d9fe0",
        };

    /// <summary>The colour of a series by its number. They start again when all are used.</summary>
    public static string At(int index) => Order[index % Order.Length];

    /// <summary>Blue for normal, vermilion for abnormal, and grey for no label.</summary>
    public static string Of(Label? label) => label is null ? Grey : At((int)label);

    /// <summary>The settings of the bar that explains <see cref="Scale"/>.</summary>
    public static object ColourBar(string title) =>
        new
        {
            title = new { text = title, side = "right" },
            thickness = 12,
            outlinewidth = 0,
        };
}
