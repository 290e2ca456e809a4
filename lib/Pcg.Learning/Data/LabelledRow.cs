namespace Pcg.Learning;

/// <summary>One example: finite features and a label.</summary>
public sealed class LabelledRow
{
    private readonly double[] _features;

    /// <summary>Copies the features.</summary>
    public LabelledRow(IEnumerable<double> features, Label label)
        : this(label, Checked([.. features])) { }

    /// <summary>Shares features that are known to be finite, and that nobody changes.</summary>
    private LabelledRow(Label label, double[] features)
    {
        // Every step on a wide table makes its rows anew, so this is where they all can stop.
        JobHost.StopIfAsked();
        _features = features;
        Label = label;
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

    /// <summary>A table's row, with its values and no gap. They are not copied.</summary>
    internal static LabelledRow Of(FeatureRow row, double[] features, Label label, string? group = null) =>
        new(label, features)
        {
            Record = row.Record,
            Source = row.Source,
            Subject = row.Subject,
            Group = group,
        };

    internal LabelledRow Weighing(double weight) =>
        new(Label, _features)
        {
            Record = Record,
            Source = Source,
            Subject = Subject,
            Group = Group,
            Weight = weight,
        };

    /// <summary>The features are not copied.</summary>
    internal LabelledRow With(double[] features) =>
        new(Label, Checked(features))
        {
            Record = Record,
            Source = Source,
            Subject = Subject,
            Group = Group,
            Weight = Weight,
        };

    private static double[] Checked(double[] features)
    {
        Require.Finite(features);
        return features;
    }
}
