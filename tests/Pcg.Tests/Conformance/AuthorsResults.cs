using Pcg.Studies;

namespace Pcg.Tests;

/// <summary>The per-record MATLAB results in the public repository of Savvidou et al.</summary>
internal static class AuthorsResults
{
    public static TextTable Read(string file, string firstColumn = "Record") =>
        TextTable
            .Read(Path.Combine(Needs.FolderIn("PCG_SAVVIDOU_RESULTS", "the authors' CSV files"), file))
            .BelowHeader(firstColumn);

    /// <summary>Their features under our column names.</summary>
    public static FeatureTable Features()
    {
        var table = Read("bisp-features.csv");
        int[] columns =
        [
            .. from sound in SavvidouFeatures.Sounds
            from mode in SavvidouFeatures.Modes
            from measure in SavvidouFeatures.Measures
            select table.Column($"{NameOf(measure, sound)}_{mode}"),
        ];
        return new FeatureTable(
            Savvidou.Features.Columns,
            [
                .. table.Rows.Select(row => new FeatureRow(
                    row[0],
                    columns.Select(column => (double?)row.Number(column))
                )
                {
                    Label = row.LabelAt(table.Column("Class")),
                }),
            ]
        );
    }

    public static string NameOf(SavvidouFeatures.Measure measure, HeartState? sound) =>
        measure.Key switch
        {
            "entropy1" => $"bispectralEntropy{sound}",
            "entropy2" => $"bispectral2Entropy{sound}",
            "logdiag" => $"sumOfLogAmplDiagonal{sound?.ToString()[1..]}",
            _ => $"{measure.Key}{sound}",
        };
}
