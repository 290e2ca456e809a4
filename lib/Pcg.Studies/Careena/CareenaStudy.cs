using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Runs the paper from records to findings.</summary>
internal static class CareenaStudy
{
    // The counts are of records over 8 s, which leaves out all of source b.
    private static readonly SourcePool SourceE = SourcePool.SourceE with { Records = 2054 };
    private static readonly SourcePool AllSources = SourcePool.AllSources with { Records = 2658 };
    private static readonly SourcePool Pascal = new("PASCAL", KnownDataset.Pascal, Source: null, Records: 138);

    public static StudyResult Run(StudyData data, CareenaChoices choices, RunOptions options)
    {
        var physioNet = FeaturesOfLongRecords(data.PhysioNet, choices, options);
        var pascal = FeaturesOfLongRecords(data.Pascal.Where(IsNormalOrMurmurOfSetB), choices, options);
        CareenaPool[] pools =
        [
            CareenaPool.Of(SourceE, CareenaPaper.PhysioNet, physioNet, choices, options),
            CareenaPool.Of(AllSources, CareenaPaper.PhysioNet, physioNet, choices, options),
            CareenaPool.Of(Pascal, CareenaPaper.Pascal, pascal, choices, options),
        ];

        CareenaTables[] tablesOfPools = [.. pools.Select(pool => new CareenaTables(pool, data))];
        Finding[] findings =
        [
            .. tablesOfPools.SelectMany(tables => tables.Table1()),
            .. tablesOfPools.SelectMany(tables => tables.Table2()),
            .. tablesOfPools.SelectMany(tables => tables.Table3()),
        ];
        return new StudyResult(CareenaPaper.Study, [data.PhysioNet, data.Pascal], findings)
        {
            Warnings = [.. physioNet.Problems, .. pascal.Problems],
            Learner = pools.Any(pool => pool.HasDraws) ? new ThresholdRule().Name : null,
            TableTitles = TableTitles(),
            TopicOf = finding => $"samples from {finding.Variant}",
            Headlines = [.. pools.Select(pool => Headline(findings, pool))],
            Chapter = new CareenaChapter(findings, data, physioNet, pascal, pools, choices).Write,
        };
    }

    /// <summary>A record that cannot be read is kept, so that its row names it.</summary>
    private static FeatureTable FeaturesOfLongRecords(Dataset records, CareenaChoices choices, RunOptions options)
    {
        var lengths = new Length().Extract(records, options: options with { Progress = null });
        var tooShort = lengths.Rows.Where(row => row.Values[0] <= CareenaPaper.ShortestSeconds);
        var leftOut = tooShort.Select(row => row.Record).ToHashSet();
        var kept = records.Where(recording => !leftOut.Contains(recording.Name));
        return Careena.FeaturesWith(choices).Extract(kept, options: options);
    }

    private static bool IsNormalOrMurmurOfSetB(Recording recording) =>
        recording.IsSimulated || recording is { Source: KnownSources.PascalB, Diagnosis: "Normal" or "Murmur" };

    private static (string Claim, Finding Finding) Headline(Finding[] findings, CareenaPool pool)
    {
        var accuracy = findings.At("3", CareenaFeatures.Median.Title, $"{pool.Name}: {CareenaTables.AccuracyColumn}");
        return ($"Accuracy in % by median frequency, from {pool.Name}", accuracy);
    }

    private static Dictionary<string, string> TableTitles() =>
        new()
        {
            ["1"] = "Features",
            ["2"] = "Kolmogorov–Smirnov tests",
            ["3"] = "Thresholds",
        };

    private sealed class Length() : CachedFeatureSet("length", ["seconds"])
    {
        protected override IEnumerable<double?> Compute(FeatureInput input) => [input.Signal.DurationSeconds];
    }
}
