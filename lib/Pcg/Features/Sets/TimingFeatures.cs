namespace Pcg;

/// <summary>For the beat and each state, the median length in seconds and the standard deviation of its logarithm; and two measures of rhythm.</summary>
internal sealed class TimingFeatures()
    : CachedFeatureSet(
        "timing",
        [
            .. Lengths.SelectMany(length => new[] { length.Name, $"{length.Name}_variation" }),
            "beat_change",
            "systolic_index",
        ]
    )
{
    private static readonly (string Name, Func<HeartCycle, double> Seconds)[] Lengths =
    [
        ("beat", cycle => cycle.DurationSeconds),
        ("s1", cycle => cycle.S1.DurationSeconds),
        ("systole", cycle => cycle.Systole.DurationSeconds),
        ("s2", cycle => cycle.S2.DurationSeconds),
        ("diastole", cycle => cycle.Diastole.DurationSeconds),
    ];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var cycles = input.WholeCycles;
        double[] Logs(Func<HeartCycle, double> seconds) =>
            [.. cycles.Select(cycle => Math.Log(Math.Max(seconds(cycle), 1e-3)))];
        foreach (var (_, seconds) in Lengths)
        {
            yield return Quantiles.Median(cycles.Select(seconds));
            yield return Math.Sqrt(Moments.Of(Logs(seconds)).PopulationVariance);
        }

        // The median change of the log length from beat to beat, and S1 to S2 over the root of the beat's length (Bazett).
        double[] beats = Logs(Lengths[0].Seconds);
        yield return Quantiles.Median(beats.Skip(1).Zip(beats, (next, last) => Math.Abs(next - last)).DefaultIfEmpty());
        yield return Quantiles.Median(
            cycles.Select(cycle => (cycle.S2.StartSeconds - cycle.StartSeconds) / Math.Sqrt(cycle.DurationSeconds))
        );
    }
}
