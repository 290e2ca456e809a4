namespace Pcg.Studies;

/// <summary>Every feature set that ships: the five papers', then <see cref="FeatureSets"/>.</summary>
public static class FeatureCatalog
{
    /// <summary>The sets.</summary>
    public static IReadOnlyList<FeatureSet> All { get; } =
    [.. Study.All.Select(study => study.Features), .. FeatureSets.All];

    internal static string Names => string.Join(", ", All.Select(set => set.Name));

    /// <summary>The set of that name, or the union of several joined by <c>+</c>.</summary>
    /// <exception cref="PcgException">There is none.</exception>
    public static FeatureSet Named(string name) =>
        name.Split('+', StringSplitOptions.TrimEntries)
            .Select(part =>
                All.FirstOrDefault(set => set.Name == part)
                ?? throw new PcgException($"there is no feature set \"{part}\"; the sets are {Names}")
            )
            .Aggregate((union, next) => union + next);
}
