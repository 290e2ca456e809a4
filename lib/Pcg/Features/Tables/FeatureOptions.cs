namespace Pcg;

/// <summary>How a table was made, as its <c>.meta.json</c> records it.</summary>
internal sealed record FeatureOptions(IReadOnlyList<string>? Sets, string? Beats)
{
    /// <summary>Null for a whole table.</summary>
    public Shard? Shard { get; init; }
}
