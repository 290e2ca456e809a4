using System.Globalization;

namespace Pcg.Studies;

/// <summary>One measure of severity, and each feature's rank correlation with it.</summary>
/// <param name="Name">What is measured, and where.</param>
/// <param name="Judge">Its judge, for the table <c>severity</c>.</param>
/// <param name="Count">How many records have it.</param>
/// <param name="Correlations">By the feature's title: Spearman's ρ with its 95 % bootstrap interval over subjects.</param>
/// <param name="Warnings">Its records that could not be used.</param>
internal sealed record BerraihSeverity(
    string Name,
    Judge Judge,
    int Count,
    IReadOnlyDictionary<string, Estimate> Correlations,
    IReadOnlyList<string> Warnings
)
{
    public const string Table = "severity";

    private const int Resamples = 400,
        SimulatedHearts = 60,
        FewestRecords = 5;

    /// <summary>The shared sample of CirCor has 39 graded patients, and the whole set 178.</summary>
    private const int FewestGraded = 30;

    public static BerraihSeverity[] All(StudyData data, RunOptions options)
    {
        Func<int, Judge> PhysioNet(int needed) =>
            used => BerraihStudy.Paper.JudgeOf(Table, data).Needing(needed, KnownDataset.PhysioNet, used);
        Dataset Source(string source) => data.PhysioNet.Where(recording => recording.Source == source);

        // Hearts differ in all else as the simulated cohort's do, so a feature has to follow the murmur through that.
        var murmurs = Enumerable
            .Range(0, SimulatedHearts)
            .ToDictionary(
                i => $"murmur {i}",
                i => (Ratio: 0.7 * i / SimulatedHearts, Seed: Seeds.Derive(options.Seed, i))
            );
        var simulated = new Dataset(
            KnownSources.Simulated,
            murmurs.Select(murmur =>
                (
                    HeartSimulator.AnyHealthy(murmur.Value.Seed) with
                    {
                        Murmur = new(MurmurTiming.Systolic, MurmurShape.Diamond, murmur.Value.Ratio),
                    }
                )
                    .Run(murmur.Value.Seed)
                    .ToRecording(murmur.Key)
            )
        );
        return
        [
            Of(
                "Energetic ratio",
                data.PhysioNet.Where(recording => recording.IsNoisy != true),
                BeatSource.Reference,
                null,
                PhysioNet(2874),
                options
            ),
            Of(
                "Simulated murmur",
                simulated,
                BeatSource.Reference,
                recording => murmurs[recording.Name].Ratio,
                _ => BerraihStudy.Paper.JudgeOf(Table, simulated),
                options
            ),
            Of(
                "CirCor: murmur grade",
                data.CirCor.Where(recording =>
                    recording.MurmurGrade > 0
                    && recording.Location == recording.Details.GetValueOrDefault("Most audible location")
                ),
                BeatSource.Auto,
                recording => recording.MurmurGrade,
                used =>
                    BerraihStudy
                        .Paper.JudgeOf(Table, data)
                        .Needing(FewestGraded, KnownDataset.CirCor, Math.Min(used, FewestGraded)),
                options
            ),
            Of("Source c: degree", Source("c"), BeatSource.Auto, Degree, PhysioNet(31), options),
            Of("Source b: murmur", Source("b"), BeatSource.Auto, Strength, PhysioNet(486), options),
        ];
    }

    public IEnumerable<Finding> Findings() =>
        [
            .. Correlations.Select(feature => Judge.Ours(feature.Key, Name, feature.Value)),
            Judge.Ours("Records", Name, (double?)Count),
        ];

    /// <summary>A feature counts as rising if its whole interval lies above 0.</summary>
    public Finding Claim() =>
        Judge
            .ForTable("claims")
            .Claim(
                $"The features rise with severity ({Name})",
                [
                    .. BerraihPaper.Rising.Select(title => new ClaimCase(
                        title,
                        Correlations[title].Low is { } low ? low > 0 : null
                    )),
                ]
            );

    /// <summary>A null <paramref name="severity"/> stands for the energetic ratio itself.</summary>
    private static BerraihSeverity Of(
        string name,
        Dataset records,
        BeatSource beats,
        Func<Recording, double?>? severity,
        Func<int, Judge> judge,
        RunOptions options
    )
    {
        var table = Berraih.Features.Extract(
            records.Where(recording => severity is null || severity(recording) is not null),
            beats,
            options
        );
        var rows = table
            .Rows.Select(row => (Row: row, Severity: severity is null ? row.Values[^1] : severity(records[row.Record])))
            .Where(item => item.Severity.HasValue && item.Row.Values[0].HasValue)
            .ToArray();
        var features = BerraihFeatures
            .Titles.Index()
            .Where(feature => severity is not null || feature.Item != BerraihFeatures.Ratio)
            .ToArray();
        var correlations = (options with { Progress = null }).Map(name, features, feature =>
        {
            var pairs = rows.Where(item => item.Row.Values[feature.Index].HasValue)
                .Select(item =>
                    (
                        Subject: item.Row.Subject ?? item.Row.Record,
                        X: item.Severity!.Value,
                        Y: item.Row.Values[feature.Index]!.Value
                    )
                )
                .ToArray();
            static double? Rho((string Subject, double X, double Y)[] sample) =>
                Spearman.Correlation([.. sample.Select(pair => pair.X)], [.. sample.Select(pair => pair.Y)]);
            int seed = Seeds.Derive(options.Seed, Streams.CorrelationBootstrap);
            return pairs.DistinctBy(pair => pair.Subject).Count() < FewestRecords
                ? default
                : Bootstrap.Interval(pairs, pair => pair.Subject, Rho, count: Resamples, seed: seed);
        });
        return new(
            name,
            judge(rows.Length),
            rows.Length,
            features.Select(feature => feature.Item).Zip(correlations).ToDictionary(),
            [.. table.Rows.Where(row => !row.IsOk).Select(row => $"{row.Record}: {row.Status}")]
        );
    }

    /// <summary>From 0 for a control to 4; "2 to 3" counts as 2.5.</summary>
    private static double? Degree(Recording recording) =>
        recording
            .Details.GetValueOrDefault("Degree of disease")
            ?.Split(" to ")
            .Select(part =>
                double.TryParse(part, CultureInfo.InvariantCulture, out double degree) ? degree : (double?)null
            )
            .Average();

    /// <summary>None, weak or strong; unclear is left out.</summary>
    private static double? Strength(Recording recording) =>
        recording
            .Details.FirstOrDefault(detail => detail.Key.StartsWith("Murmurs", StringComparison.Ordinal))
            .Value switch
        {
            "2" => 0,
            "3" => 1,
            "4" => 2,
            _ => null,
        };
}
