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

    /// <summary>How much the row counts when a learner is fitted.</summary>
    public double Weight
    {
        get;
        init => field = Require.Positive(value, nameof(Weight));
    } = 1;

    internal LabelledRow Weighing(double weight) =>
        new(_features, Label)
        {
            Record = Record,
            Source = Source,
            Subject = Subject,
            Weight = weight,
        };

    internal LabelledRow With(double[] features) =>
        new(features, Label)
        {
            Record = Record,
            Source = Source,
            Subject = Subject,
            Weight = Weight,
        };
}
