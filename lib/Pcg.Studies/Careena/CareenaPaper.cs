namespace Pcg.Studies;

/// <summary>The paper's numbers for one of its two data sets, digit for digit. Features are in the order of <see cref="Features"/>.</summary>
/// <param name="PerClass">Its records of each class.</param>
/// <param name="Table1">For each feature a line for normal and one for murmur: least, greatest, mean, standard deviation.</param>
/// <param name="Table2">For each feature: H, P.</param>
/// <param name="Table3">For each feature: accuracy, sensitivity, specificity, PPV and NPV in percent.</param>
internal sealed record CareenaPaper(
    int PerClass,
    PrintedNumber[][] Table1,
    PrintedNumber[][] Table2,
    PrintedNumber[][] Table3
)
{
    public const double ShortestSeconds = 8;

    public static IReadOnlyList<string> Features { get; } =
    ["Spectral roll-off", "Median frequency", "Spectral centroid", "Dominant frequency", "Spectral flux"];

    public static CareenaPaper PhysioNet { get; } =
        new(
            170,
            PrintedNumber.Grid(
                """
                23 877 118.03 85.27
                43 170 74.78 21.30
                11 88 46.52 14.72
                18 50 28.08 5.01
                61.17 467.35 134.13 55.63
                61.02 322.05 132.84 44.25
                10 211 38.12 21.77
                11 51 22.94 7.08
                4.82 353.26 126.32 90.14
                0.56 226.76 44.43 50.39
                """
            ),
            PrintedNumber.Grid("1 7.47e-29\n1 1.73e-43\n0 0.5038\n1 4.25e-18\n1 8.10e-15"),
            PrintedNumber.Grid(
                """
                80.59 80.59 80.59 80.59 80.59
                87.35 87.65 87.0 87.13 87.57
                48.53 48.24 48.82 48.52 48.54
                73.53 66.47 80.59 77.40 70.62
                71.76 65.88 77.65 74.67 69.47
                """
            )
        );

    public static CareenaPaper Pascal { get; } =
        new(
            30,
            PrintedNumber.Grid(
                """
                112 323 187.84 52.30
                120 597 335 137.81
                46 85 64.34 9.95
                52 216 97.18 42.34
                188.70 322.46 238.92 34.10
                192.77 468.54 291.23 60.87
                21 120 52.18 20.11
                27 174 63.34 30.63
                5.87 471.44 111.85 122.46
                8.76 273.40 100.27 72.47
                """
            ),
            PrintedNumber.Grid("1 6.17e-05\n1 2.02e-04\n1 0.0017\n0 1.09e-01\n0 2.00e-01"),
            PrintedNumber.Grid(
                """
                78.33 80.00 76.67 77.42 79.31
                76.67 63.33 90.00 86.36 71.05
                73.33 66.67 80.00 76.92 70.59
                65 53.33 76.67 69.57 62.16
                48.33 23.33 73.33 46.67 48.89
                """
            )
        );
}
