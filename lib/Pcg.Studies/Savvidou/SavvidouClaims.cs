using static Pcg.Studies.SavvidouFeatures;

namespace Pcg.Studies;

/// <summary>What the paper's text says of its records, its modes, and which way the features lean.</summary>
internal sealed class SavvidouClaims(SavvidouMeasurements measured)
{
    public const string Table = "claims";

    public IEnumerable<Finding> RecordCounts()
    {
        var (judge, rows) = (measured.JudgeOf(Table), measured.Features);
        Finding Count(string what, int published, FeatureTable ours) =>
            judge.Count(
                what,
                "records",
                published,
                ours.Rows.Count,
                "Some records could not be used; the warnings name them."
            );
        return
        [
            Count("All", SavvidouPaper.Records, rows),
            Count("Normal", SavvidouPaper.NormalRecords, rows.Where(row => row.Label == Label.Normal)),
            Count("Abnormal", SavvidouPaper.AbnormalRecords, rows.Where(row => row.Label == Label.Abnormal)),
            .. SavvidouPaper.Diagnoses.Select(group =>
                Count(group.Diagnosis, group.Records, measured.With(group.Diagnosis, rows))
            ),
        ];
    }

    public IEnumerable<Finding> ModeCounts()
    {
        int?[] counts = [.. measured.Table.Values(SavvidouMeasurements.ModeCount).Select(count => (int?)count)];
        var judge = measured.JudgeOf(Table, counts.Length);
        string Outside(Func<int?, bool> beyond) =>
            $"Beyond the paper's bound: {Text.Count(counts.Count(beyond), "record")} of {Text.Number(counts.Length, "N0")}.";
        yield return judge.Count(
            "An unlimited decomposition, at the fewest",
            "modes",
            SavvidouPaper.FewestModes,
            counts.Min(),
            Outside(count => count < SavvidouPaper.FewestModes)
        );
        yield return judge.Count(
            "An unlimited decomposition, at the most",
            "modes",
            SavvidouPaper.MostModes,
            counts.Max(),
            Outside(count => count > SavvidouPaper.MostModes)
        );
    }

    /// <summary>Section IV-B's readings of Tables II to V, on our means.</summary>
    public IEnumerable<Finding> Directions()
    {
        var judge = measured.JudgeOf(Table);
        yield return judge.Claim(
            "Skewness and kurtosis are higher in abnormal records",
            HigherIn(Label.Abnormal, Modes, "skewness", "kurtosis")
        );
        yield return judge.Claim(
            "Skewness and kurtosis rise from mode to mode",
            AlongModes(means => means.Order().SequenceEqual(means), "skewness", "kurtosis")
        );
        yield return judge.Claim(
            "Entropy is higher in normal records in IMF1 to IMF3",
            HigherIn(Label.Normal, [1, 2, 3], "entropy1")
        );
        yield return judge.Claim(
            "Squared entropy is higher in normal records",
            HigherIn(Label.Normal, Modes, "entropy2")
        );
        yield return judge.Claim(
            "Both entropies are lowest in IMF4",
            AlongModes(means => means.Min() == means[^1], "entropy1", "entropy2")
        );
        yield return judge.Claim("The log sum is higher in normal records", HigherIn(Label.Normal, Modes, "logdiag"));
    }

    private double? Mean(HeartState sound, int mode, Measure measure, Label label) =>
        SavvidouTables.Mean(measured.Features.Values(Column(sound, mode, measure), label));

    private ClaimCase[] HigherIn(Label label, IReadOnlyList<int> modes, params string[] keys) =>
        [
            .. from measure in Measures.Where(measure => keys.Contains(measure.Key))
            from sound in Sounds
            from mode in modes
            let rise = Mean(sound, mode, measure, Label.Abnormal) - Mean(sound, mode, measure, Label.Normal)
            select new ClaimCase(
                $"{measure.Title} of {sound} IMF{mode}",
                rise is null ? null
                    : label == Label.Abnormal ? rise > 0
                    : rise < 0
            ),
        ];

    private ClaimCase[] AlongModes(Func<double?[], bool> holds, params string[] keys) =>
        [
            .. from measure in Measures.Where(measure => keys.Contains(measure.Key))
            from sound in Sounds
            from label in Enum.GetValues<Label>()
            let means = Modes.Select(mode => Mean(sound, mode, measure, label)).ToArray()
            select new ClaimCase(
                $"{measure.Title} of {label.Word()} {sound}",
                means.Contains(null) ? null : holds(means)
            ),
        ];
}
