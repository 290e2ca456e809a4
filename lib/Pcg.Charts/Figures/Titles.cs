namespace Pcg.Charts;

/// <summary>The wording that several figures share.</summary>
internal static class Titles
{
    public const string Time = "Time (s)";
    public const string Frequency = "Frequency (Hz)";
    public const string Amplitude = "Amplitude";

    /// <summary>A figure's title, which says so if the table's records are simulated.</summary>
    public static string For(FeatureTable table, string title) => table.IsSimulated ? $"{title} (simulated)" : title;
}
