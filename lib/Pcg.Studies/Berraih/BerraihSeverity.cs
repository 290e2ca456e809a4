using System.Globalization;

namespace Pcg.Studies;

/// <summary>One of the measures of severity that the paper's claim is tested against.</summary>
/// <param name="Name">What is measured, and where.</param>
/// <param name="Judge">Its judge, for the table <c>severity</c>.</param>
/// <param name="Correlations">How the features follow it.</param>
internal sealed record BerraihSeverity(string Name, Judge Judge, BerraihCorrelations Correlations)
{
    public const string Table = "severity";

    // How many records of a whole copy of PhysioNet 2016 have each measure.
    private const int CleanRecords = 2874;
    private const int RecordsWithDegree = 31;
    private const int RecordsWithStrength = 486;

    /// <summary>The shared sample of CirCor has 39 graded patients, and the whole set 178.</summary>
    private const int FewestGraded = 30;

    /// <summary>The paper's ten features whose whole interval lies above 0.</summary>
    public IEnumerable<string> Rising =>
        BerraihPaper.RisingFeatures.Where(feature => Correlations.ByFeature[feature].Low > 0);

    /// <summary>The paper's own reference, on PhysioNet's clean records.</summary>
    public static BerraihSeverity EnergeticRatio(StudyData data, RunOptions options)
    {
        var clean = data.PhysioNet.Where(recording => recording.IsNoisy != true);
        var correlations = BerraihCorrelations.WithRatio(clean, BeatSource.Reference, options);
        return OnPhysioNet("Energetic ratio", correlations, data, CleanRecords);
    }

    /// <summary>CirCor's grade, in the recording where each murmur is loudest.</summary>
    public static BerraihSeverity MurmurGrade(StudyData data, RunOptions options)
    {
        var loudest = data.CirCor.Where(IsWhereMurmurIsLoudest);
        var correlations = BerraihCorrelations.With(record => record.MurmurGrade, loudest, BeatSource.Auto, options);

        // Any number from the fewest up is enough.
        int usable = Math.Min(correlations.RecordCount, FewestGraded);
        var judge = BerraihPaper.Study.JudgeOf(Table, data).Needing(FewestGraded, KnownDataset.CirCor, usable);
        return new BerraihSeverity("CirCor: murmur grade", judge, correlations);
    }

    public static BerraihSeverity DegreeOfDisease(StudyData data, RunOptions options)
    {
        var sourceC = data.PhysioNet.Where(recording => recording.Source == "c");
        var correlations = BerraihCorrelations.With(DegreeOf, sourceC, BeatSource.Auto, options);
        return OnPhysioNet("Source c: degree", correlations, data, RecordsWithDegree);
    }

    public static BerraihSeverity MurmurStrength(StudyData data, RunOptions options)
    {
        var sourceB = data.PhysioNet.Where(recording => recording.Source == "b");
        var correlations = BerraihCorrelations.With(StrengthOf, sourceB, BeatSource.Auto, options);
        return OnPhysioNet("Source b: murmur", correlations, data, RecordsWithStrength);
    }

    private static BerraihSeverity OnPhysioNet(string name, BerraihCorrelations found, StudyData data, int needed)
    {
        var judge = BerraihPaper.Study.JudgeOf(Table, data).Needing(needed, KnownDataset.PhysioNet, found.RecordCount);
        return new BerraihSeverity(name, judge, found);
    }

    private static bool IsWhereMurmurIsLoudest(Recording recording) =>
        recording.MurmurGrade > 0 && recording.Location == recording.Details.GetValueOrDefault("Most audible location");

    /// <summary>From 0 for a control to 4; "2 to 3" counts as 2.5.</summary>
    private static double? DegreeOf(Recording recording)
    {
        string? degree = recording.Details.GetValueOrDefault("Degree of disease");
        return degree?.Split(" to ").Select(NumberOrNull).Average();

        static double? NumberOrNull(string text) =>
            double.TryParse(text, CultureInfo.InvariantCulture, out double number) ? number : null;
    }

    /// <summary>From the column "Murmurs (2=None 3=Weak 4=Strong 6=Unclear)". Unclear is left out.</summary>
    private static double? StrengthOf(Recording recording)
    {
        var murmurs = recording.Details.FirstOrDefault(detail =>
            detail.Key.StartsWith("Murmurs", StringComparison.Ordinal)
        );
        return murmurs.Value switch
        {
            "2" => 0,
            "3" => 1,
            "4" => 2,
            _ => null,
        };
    }
}
