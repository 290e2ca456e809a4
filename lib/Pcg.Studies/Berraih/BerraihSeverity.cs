using System.Globalization;

namespace Pcg.Studies;

/// <summary>One of the five measures of severity that the paper's claim is tested against.</summary>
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

    private const int SimulatedHearts = 60;
    private const double HighestSimulatedRatio = 0.7;

    /// <summary>The paper's own reference, on PhysioNet's clean records.</summary>
    public static BerraihSeverity EnergeticRatio(StudyData data, RunOptions options)
    {
        var clean = data.PhysioNet.Where(recording => recording.IsNoisy != true);
        var correlations = BerraihCorrelations.WithRatio(clean, BeatSource.Reference, options);
        return OnPhysioNet("Energetic ratio", correlations, data, CleanRecords);
    }

    /// <summary>
    /// A simulated murmur's share of the energy. The hearts differ in all else as the simulated cohort's do, so a
    /// feature has to follow the murmur through that.
    /// </summary>
    public static BerraihSeverity SimulatedMurmur(RunOptions options)
    {
        var recordings = new List<Recording>();
        var ratios = new Dictionary<string, double>();
        for (int heart = 0; heart < SimulatedHearts; heart++)
        {
            string name = $"murmur {heart}";
            ratios[name] = HighestSimulatedRatio * heart / SimulatedHearts;
            recordings.Add(AnyHeartWithMurmur(ratios[name], Seeds.Derive(options.Seed, heart)).ToRecording(name));
        }

        var hearts = new Dataset(KnownSources.Simulated, recordings);
        var correlations = BerraihCorrelations.With(heart => ratios[heart.Name], hearts, BeatSource.Reference, options);
        return new BerraihSeverity("Simulated murmur", BerraihPaper.Study.JudgeOf(Table, hearts), correlations);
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

    private static SimulatedHeart AnyHeartWithMurmur(double energyRatio, int seed)
    {
        var healthy = HeartSimulator.AnyHealthy(seed);
        var simulator = healthy with { Murmur = new(MurmurTiming.Systolic, MurmurShape.Diamond, energyRatio) };
        return simulator.Run(seed);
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
