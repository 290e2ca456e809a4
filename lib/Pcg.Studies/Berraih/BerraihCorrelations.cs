using System.Text.Json;

namespace Pcg.Studies;

/// <summary>Each feature's rank correlation with one measure of severity.</summary>
/// <param name="ByFeature">By the feature's title: Spearman's ρ with its 95 % bootstrap interval over subjects.</param>
/// <param name="RecordCount">How many records have both the features and the measure.</param>
/// <param name="Warnings">The records that could not be used.</param>
internal sealed record BerraihCorrelations(
    IReadOnlyDictionary<string, Estimate> ByFeature,
    int RecordCount,
    IReadOnlyList<string> Warnings
)
{
    private const int Resamples = 400;
    private const int FewestSubjects = 5;

    /// <summary>Of the bispectral features with the energetic ratio.</summary>
    public static BerraihCorrelations WithRatio(Dataset records, BeatSource beats, RunOptions options)
    {
        var table = Berraih.Features.Extract(records, beats, options);
        int ratio = IndexOf(BerraihFeatures.EnergeticRatio, table);
        return Of(table, BerraihFeatures.BispectralTitles, row => row.Values[ratio], options);
    }

    /// <summary>Of every feature with a measure that is known beforehand. Records without it are left out.</summary>
    public static BerraihCorrelations With(
        Func<Recording, double?> severityOf,
        Dataset records,
        BeatSource beats,
        RunOptions options
    )
    {
        var graded = records.Where(recording => severityOf(recording) is not null);
        var table = Berraih.Features.Extract(graded, beats, options);
        return Of(table, BerraihFeatures.Titles, row => severityOf(graded[row.Record]), options);
    }

    /// <param name="table">The features.</param>
    /// <param name="titles">Those to correlate.</param>
    /// <param name="severityOf">Null leaves a row out.</param>
    /// <param name="options">Seed, threads and cache.</param>
    /// <param name="withinSubjects">Whether a feature's value is replaced by its rank among the subject's own.</param>
    public static BerraihCorrelations Of(
        FeatureTable table,
        IReadOnlyList<string> titles,
        Func<FeatureRow, double?> severityOf,
        RunOptions options,
        bool withinSubjects = false
    )
    {
        // A record that has the first feature has a bispectrum.
        int first = IndexOf("Mamp", table);
        FeatureRow[] rows = [.. table.Rows.Where(row => severityOf(row).HasValue && row.Values[first].HasValue)];

        int seed = Seeds.Derive(options.Seed, Streams.CorrelationBootstrap);
        var quiet = options with { Progress = null };
        var correlations = quiet.Map("Correlations", titles, title => Correlation(PairsOf(title), seed, options));

        string[] warnings = [.. table.Rows.Where(row => !row.IsOk).Select(row => $"{row.Record}: {row.Status}")];
        return new BerraihCorrelations(titles.Zip(correlations).ToDictionary(), rows.Length, warnings);

        List<Pair> PairsOf(string title)
        {
            int column = IndexOf(title, table);
            var pairs = new List<Pair>();
            foreach (var row in rows)
            {
                if (severityOf(row) is { } severity && row.Values[column] is { } feature)
                    pairs.Add(new Pair(row.Subject ?? row.Record, severity, feature));
            }

            return withinSubjects ? [.. pairs.GroupBy(pair => pair.Subject).SelectMany(Ranked)] : pairs;
        }
    }

    private static IEnumerable<Pair> Ranked(IEnumerable<Pair> pairs) =>
        pairs.Select(pair => pair with { Feature = pairs.Count(other => other.Feature < pair.Feature) });

    private static Estimate Correlation(List<Pair> pairs, int seed, RunOptions options)
    {
        if (pairs.DistinctBy(pair => pair.Subject).Count() < FewestSubjects)
            return new Estimate(Value: null);

        string[] inputs = ["Rank correlation", JsonSerializer.Serialize(pairs)];
        return options.Cached(inputs, () =>
            Bootstrap.Interval(pairs, pair => pair.Subject, Rho, count: Resamples, seed: seed)
        );
    }

    private static double? Rho(Pair[] pairs)
    {
        double[] severities = Array.ConvertAll(pairs, pair => pair.Severity);
        double[] features = Array.ConvertAll(pairs, pair => pair.Feature);
        return Spearman.Correlation(severities, features);
    }

    private static int IndexOf(string title, FeatureTable table) => table.IndexOf(BerraihFeatures.Column(title));

    private readonly record struct Pair(string Subject, double Severity, double Feature);
}
