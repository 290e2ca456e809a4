namespace Pcg.Studies;

/// <summary>Every feature set that ships: the five papers', then <see cref="FeatureSets"/>.</summary>
/// <example>
/// Yadav's two features and Careena's five.
/// <code>
/// var union = FeatureCatalog.Named("yadav+careena");
/// Console.WriteLine(union); // Prints: yadav+careena: 7 features
/// </code>
/// </example>
public static class FeatureCatalog
{
    /// <summary>The sets.</summary>
    public static IReadOnlyList<FeatureSet> All { get; } = [.. StudyCatalog.FeatureSets, .. FeatureSets.All];

    /// <summary>The set of that name, or the union of several joined by <c>+</c>.</summary>
    /// <exception cref="PcgException">There is none.</exception>
    public static FeatureSet Named(string name) => Named(name, other: _ => null);

    /// <summary>The same, with sets of your own.</summary>
    /// <param name="name">One name, or several joined by <c>+</c>.</param>
    /// <param name="other">
    /// It is asked about each name that does not ship, and gives null if it has no such set.
    /// </param>
    /// <exception cref="PcgException">There is none.</exception>
    public static FeatureSet Named(string name, Func<string, FeatureSet?> other)
    {
        string[] parts = name.Split('+', StringSplitOptions.TrimEntries);
        return parts.Select(One).Aggregate((union, next) => union + next);

        FeatureSet One(string part) =>
            All.FirstOrDefault(set => set.Name == part) ?? other(part) ?? throw Unknown(part);
    }

    private static PcgException Unknown(string name)
    {
        string known = string.Join(", ", All.Select(set => set.Name));
        return new PcgException($"there is no feature set \"{name}\"; the sets are {known}");
    }
}
