namespace Pcg;

/// <summary>
/// A set whose values are kept in the <see cref="ResultCache"/>. They must follow from the recording, the beats, its
/// settings and the code of its own assembly alone: a change to anything else goes unnoticed.
/// </summary>
public abstract class CachedFeatureSet : FeatureSet
{
    /// <inheritdoc cref="FeatureSet(string, IEnumerable{string}, object)"/>
    protected CachedFeatureSet(string name, IEnumerable<string> features, object? settings = null)
        : base(name, features, settings) { }

    /// <inheritdoc cref="FeatureSet(string, IEnumerable{FeatureColumn}, object)"/>
    protected CachedFeatureSet(string name, IEnumerable<FeatureColumn> features, object? settings = null)
        : base(name, features, settings) { }
}
