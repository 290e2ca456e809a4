namespace Pcg.Learning;

/// <summary>One example: finite features and a label.</summary>
public sealed class LabelledRow
{
    private readonly double[] _features;

    /// <summary>Copies the features.</summary>
    public LabelledRow(IEnumerable<double> features, Label label)
    {
        (_features, Label) = ([.. features], label);
        Require.Finite(_features, nameof(features));
    }

    /// <summary>A value for each column.</summary>
    public ReadOnlySpan<double> Features => _features;

    /// <summary>The true class.</summary>
    public Label Label { get; }

    /// <summary>The recording that it describes; null for a synthetic row.</summary>
    public string? Record { get; init; }

    /// <inheritdoc cref="Recording.Source"/>
    public string? Source { get; init; }

    /// <inheritdoc cref="Recording.Subject"/>
    public string? Subject { get; init; }
}
