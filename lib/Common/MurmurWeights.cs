namespace Pcg;

/// <summary>How much each class counts in the PhysioNet Challenge 2022 (Reyna et al., 2023).</summary>
internal static class MurmurWeights
{
    /// <summary>Each class's count among all 942 public patients.</summary>
    private static readonly Dictionary<string, double> Counts = new()
    {
        ["Present"] = 179,
        ["Unknown"] = 68,
        ["Absent"] = 695,
    };

    /// <summary>The weight of one patient.</summary>
    public static Dictionary<string, double> OfClass { get; } =
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["Present"] = 5,
            ["Unknown"] = 3,
            ["Absent"] = 1,
        };

    /// <summary>A class's share of the weight of all those patients.</summary>
    public static double ShareOf(MurmurPresence presence) => TotalOf($"{presence}") / Counts.Keys.Sum(TotalOf);

    private static double TotalOf(string name) => OfClass[name] * Counts[name];
}
