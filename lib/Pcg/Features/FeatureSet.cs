namespace Pcg;

/// <summary>A named way to turn a recording into numbers. To add one, derive a class and override <see cref="Compute"/>.</summary>
public abstract class FeatureSet
{
    /// <summary>Names the set and its features.</summary>
    protected FeatureSet(string name, IEnumerable<string> features)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Columns = [.. features.Select(feature => $"{name}_{feature}")];
        if (Columns.Count == 0 || Columns.Distinct().Count() < Columns.Count)
            throw new ArgumentException("A set needs one or more features, with different names.", nameof(features));
    }

    /// <summary>The set's name, as <c>--set</c> takes it.</summary>
    public string Name { get; }

    /// <summary>The set's columns in a table: <c>&lt;set&gt;_&lt;feature&gt;</c>.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>Computes the set for every recording, by default on automatic beats. One that fails keeps its row, with the reason as its status.</summary>
    public FeatureTable Extract(Dataset data, BeatSource? beats = null, RunOptions? options = null) => FeatureTable.Extract(data, [this], beats, options);

    /// <inheritdoc/>
    public override string ToString() => $"{Name}: {Text.Count(Columns.Count, "feature")}";

    /// <summary>
    /// Yields a value for each column, in order; null where this recording has none. Throw an <see cref="AnalysisException"/> to
    /// give up with a reason: the values yielded before it are kept. It is called from several threads at once.
    /// </summary>
    protected internal abstract IEnumerable<double?> Compute(FeatureInput input);
}
