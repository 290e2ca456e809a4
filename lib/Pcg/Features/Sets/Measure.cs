namespace Pcg;

/// <summary>One number that a set reads off a transform's result.</summary>
internal sealed record Measure<T>(string Name, string Meaning, string Unit, Func<T, double?> Of)
    where T : class
{
    /// <summary>The paper that defines it, if that is not its set's.</summary>
    public string? Source { get; init; }

    public FeatureColumn Column(string source) => new(Name, Meaning, Unit, Source ?? source);

    /// <summary>As measured in each beat's state, and summed up by the median.</summary>
    public FeatureColumn ColumnFor(HeartState state, string source) =>
        Column(source) with
        {
            Name = $"{state.ColumnWord()}_{Name}",
            Meaning = $"{Meaning}, of {state.Word()}; median over beats",
        };

    /// <summary>The median over the results that have a value.</summary>
    public double? MedianOver(IEnumerable<T?> results) => BeatStatistic.Median.OfFinite(results.OfType<T>().Select(Of));
}
