namespace Pcg.Learning;

/// <summary>One example: finite features and a label.</summary>
public sealed class LabelledRow
{
    private readonly double[] _features;

    /// <summary>Copies the features.</summary>
    public LabelledRow(IEnumerable<double> features, Label label)
    {
        // Every step on a wide table makes its rows anew, so this is where they all can stop.
        JobHost.StopIfAsked();
        _features = [.. features];
        Label = label;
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

    /// <summary>Where twins are known: the key of its subject and its twins together.</summary>
    internal string? Group { get; private init; }

    internal bool IsAbnormal => Label == Label.Abnormal;

    /// <summary>The label as the y of a loss function: 1 for abnormal, 0 for normal.</summary>
    internal int Target => IsAbnormal ? 1 : 0;

    /// <summary>A table's row, with features that have no gap.</summary>
    internal static LabelledRow Of(FeatureRow row, IEnumerable<double> features, Label label, string? group = null) =>
        new(features, label)
        {
            Record = row.Record,
            Source = row.Source,
            Subject = row.Subject,
            Group = group,
        };

    internal LabelledRow Weighing(double weight) =>
        new(_features, Label)
        {
            Record = Record,
            Source = Source,
            Subject = Subject,
            Group = Group,
            Weight = weight,
        };

    internal LabelledRow With(double[] features) =>
        new(features, Label)
        {
            Record = Record,
            Source = Source,
            Subject = Subject,
            Group = Group,
            Weight = Weight,
        };
}
