namespace Pcg;

/// <summary>A set whose values follow from the workbench's own code and <paramref name="settings"/> alone, so that they can be cached.</summary>
internal abstract class BuiltInSet(string name, IEnumerable<string> features, FormattableString? settings = null)
    : FeatureSet(name, features)
{
    public string Settings { get; } = settings is null ? "" : FormattableString.Invariant(settings);
}
