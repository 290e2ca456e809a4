namespace Pcg;

/// <summary>
/// A set whose values are kept in the <see cref="ResultCache"/>. They must follow from the recording, the beats, its
/// settings and the code of its own assembly alone: a change to anything else goes unnoticed.
/// </summary>
public abstract class CachedFeatureSet : FeatureSet
{
    /// <summary>Names the set and its features.</summary>
    /// <param name="name">The set's name.</param>
    /// <param name="features">A name for each value.</param>
    /// <param name="settings">Every setting that changes a value, as in <c>$"{order} {frameSeconds}"</c>.</param>
    protected CachedFeatureSet(string name, IEnumerable<string> features, FormattableString? settings = null)
        : base(name, features)
    {
        Settings = settings is null ? "" : FormattableString.Invariant(settings);
    }

    internal string Settings { get; }
}
