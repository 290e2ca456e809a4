namespace Pcg;

/// <summary>One recording's line in a <see cref="FeatureTable"/>.</summary>
public sealed class FeatureRow
{
    internal const string Ok = "ok";

    internal FeatureRow(
        string record,
        string? source,
        string? subject,
        Label? label,
        string status,
        IReadOnlyList<double?> values
    ) => (Record, Source, Subject, Label, Status, Values) = (record, source, subject, label, status, values);

    /// <summary>The recording's name.</summary>
    public string Record { get; }

    /// <inheritdoc cref="Recording.Source"/>
    public string? Source { get; }

    /// <inheritdoc cref="Recording.Subject"/>
    public string? Subject { get; }

    /// <inheritdoc cref="Recording.Label"/>
    public Label? Label { get; }

    /// <summary><c>ok</c>, or the reason why some or all of the values are missing.</summary>
    public string Status { get; }

    /// <summary>Whether the status is <c>ok</c>.</summary>
    public bool IsOk => Status == Ok;

    /// <summary>A finite value, or null, for each of the table's columns.</summary>
    public IReadOnlyList<double?> Values { get; }

    /// <summary>What was noticed while reading the recording. It is not stored with the table.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The warnings, and the status unless it is <c>ok</c>, each after the record's name.</summary>
    internal IEnumerable<string> Problems =>
        (IsOk ? Warnings : [.. Warnings, Status]).Select(problem => $"{Record}: {problem}");
}
