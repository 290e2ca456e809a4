namespace Pcg.Studies;

/// <summary>The paper's numbers, digit for digit.</summary>
internal static class YadavPaper
{
    public const int PerClass = 50;
    public const double TestShare = 0.2;

    /// <summary>The cepstrum's mean for ten normal records, then ten abnormal ones.</summary>
    public static IReadOnlyList<PrintedNumber> TableI { get; } =
        PrintedNumber.Row(
            "75.36886 85.7153 41.1894 117.0646 102.6446 61.13856 51.1385 85.36458 73.75775 74.21461 -24.1301 29.88941 41.12252 18.63557 6.395267 -3.6389 -52.4207 11.351 30.53631 -20.525"
        );

    /// <summary>True positives, false negatives, true negatives, false positives, then accuracy, sensitivity and specificity in percent.</summary>
    public static IReadOnlyList<PrintedNumber> TableII { get; } = PrintedNumber.Row("10 0 9 1 95 100 90");

    public static PrintedNumber SecondsPerRecord => "0.5603";
}
