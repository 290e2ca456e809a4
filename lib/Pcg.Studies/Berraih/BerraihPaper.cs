namespace Pcg.Studies;

/// <summary>The paper's numbers, digit for digit, and what it says of them.</summary>
internal static class BerraihPaper
{
    /// <summary>For each table its recordings and features, and a line of numbers for each feature.</summary>
    public static IReadOnlyList<(
        string Table,
        string[] Recordings,
        string[] Features,
        PrintedNumber[][] Cells
    )> Tables { get; } =
    [
        (
            "1",
            ["EC", "AG", "OS", "AS", "DR", "AR"],
            ["ER"],
            PrintedNumber.Grid("1.548 2.826 13.175 18.365 44.075 51.409")
        ),
        (
            "2",
            ["N", "IM", "CA"],
            ["Mamp", "Avar", "Max", "BE1", "BE2", "BE3", "Pe", "aWCOBx", "aWCOBy"],
            PrintedNumber.Grid(
                """
                0.005 0.014 0.028
                -0.143 -0.414 -0.84
                0.024 0.126 0.616
                0.695 0.519 0.395
                0.395 0.341 0.229
                0.307 0.276 0.139
                1.206 2.148 2.421
                18.821 10.474 6.493
                6.254 5.155 4.245
                """
            )
        ),
        (
            "3",
            ["EC", "AG", "OS"],
            ["BE1", "BE2", "Pe", "H2", "H3", "WCOBx", "WCOBy"],
            PrintedNumber.Grid(
                """
                0.7196 0.7967 0.7972
                0.0875 0.1079 0.4857
                3.5786 3.5769 3.4528
                -337.0511 -332.0326 -254.0609
                -1011.1413 -996.0846 -762.1674
                9.4133 20.2133 22.0821
                1.4912 3.03655 7.1826
                """
            )
        ),
        (
            "4",
            ["AS", "DR", "AR"],
            ["Mamp", "Avar", "Max", "BE3", "Pe"],
            PrintedNumber.Grid(
                """
                3.298e-04 0.005 0.017
                -5.249e-04 -0.163 -0.502
                0.001 0.082 0.319
                0.026 0.074 0.154
                0.107 3.375 3.579
                """
            )
        ),
        (
            "5",
            ["MP1", "MP2", "MP3", "MP4"],
            ["ER", "H1", "H2"],
            PrintedNumber.Grid(
                """
                14.85 23.53 56.29 75.48
                1.1115 1.2313 1.6000 3.7904
                154.8896 176.4188 229.4135 578.5698
                """
            )
        ),
    ];

    /// <summary>The features that rise with the energetic ratio in Tables 3 to 5. Pe rises in one and falls in another, and the printed Avar cannot be computed.</summary>
    public static IReadOnlyList<string> Rising { get; } =
    ["Mamp", "Max", "BE1", "BE2", "BE3", "H1", "H2", "H3", "WCOBx", "WCOBy"];
}
