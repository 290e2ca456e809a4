namespace Pcg;

/// <summary>A user's own function as a set.</summary>
internal sealed class LambdaFeature(
    string name,
    IEnumerable<string> columns,
    Func<FeatureInput, IEnumerable<double?>> compute
) : FeatureSet(name, columns)
{
    /// <summary>A column for each value and each statistic. One that no beat has a finite value for is NaN.</summary>
    /// <param name="name">The set's name.</param>
    /// <param name="prefixes">What the columns of each value start with.</param>
    /// <param name="ofBeat">The values of one beat.</param>
    /// <param name="statistics">By default the median.</param>
    public static LambdaFeature OverBeats(
        string name,
        IEnumerable<string> prefixes,
        Func<Beat, double?[]> ofBeat,
        IReadOnlyList<BeatStatistic> statistics
    )
    {
        BeatStatistic[] chosen = statistics.Count > 0 ? [.. statistics] : [BeatStatistic.Median];
        var columns = prefixes.SelectMany(prefix => chosen.Select(statistic => prefix + statistic.Name));
        return new LambdaFeature(name, columns, Compute);

        IEnumerable<double?> Compute(FeatureInput input)
        {
            double?[][] beats = [.. input.WholeCycles.Select(cycle => ofBeat(new Beat(input.Signal, cycle)))];
            for (int value = 0; value < beats[0].Length; value++)
            {
                foreach (var statistic in chosen)
                    yield return statistic.OfFinite(beats.Select(beat => beat[value])) ?? double.NaN;
            }
        }
    }

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        try
        {
            return [.. compute(input)];
        }
        catch (Exception error) when (MayComeFromOddRecording(error))
        {
            // One odd recording must not cost the others their values.
            throw new AnalysisException($"{Name} failed: {error.Message}");
        }
    }

    private static bool MayComeFromOddRecording(Exception error) =>
        error is ArgumentException or InvalidOperationException or IndexOutOfRangeException or ArithmeticException;
}
