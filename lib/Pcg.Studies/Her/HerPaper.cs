namespace Pcg.Studies;

/// <summary>The paper's numbers, digit for digit.</summary>
internal static class HerPaper
{
    public const int NormalTestRecords = 259;
    public const int AbnormalTestRecords = 45;

    public static Study Study { get; } =
        new(Her.Name, "Using Time-Frequency Features to Recognize Abnormal Heart Sounds", "Her and Chiu");

    public static ConfusionTable Table1 { get; } =
        new(
            Abnormal: new(PredictedAbnormal: "38", PredictedNormal: "7", Total: "45", PercentRight: "84.4"),
            Normal: new(PredictedAbnormal: "34", PredictedNormal: "225", Total: "259", PercentRight: "86.9"),
            All: new(PredictedAbnormal: "72", PredictedNormal: "232", Total: "304", PercentRight: "86.5")
        );

    // Section 2.5.
    public static PrintedNumber AccuracyPercentWithoutAdasyn { get; } = "88.8";

    public static PrintedNumber SensitivityPercentWithoutAdasyn { get; } = "58.6";

    // Section 4, on the selected features.
    public static PrintedNumber LowestSelectedHz { get; } = "16";

    public static PrintedNumber HighestSelectedHz { get; } = "40";

    public static IReadOnlyList<int> LeastPValueHz { get; } = [24, 32];

    // Section 4, on the unsure records.
    public static PrintedNumber ShortestUnsureCycleSeconds { get; } = "1.4";

    public static PrintedNumber LongestUnsureCycleSeconds { get; } = "2.2";

    /// <summary>It also names e0001, which is withdrawn.</summary>
    public static IReadOnlyList<string> UnsureRecords { get; } = ["b0034", "a0034"];

    /// <summary>A row for the test records of each actual class, and one for all.</summary>
    internal sealed record ConfusionTable(ConfusionRow Abnormal, ConfusionRow Normal, ConfusionRow All);

    internal sealed record ConfusionRow(
        PrintedNumber PredictedAbnormal,
        PrintedNumber PredictedNormal,
        PrintedNumber Total,
        PrintedNumber PercentRight
    );
}
