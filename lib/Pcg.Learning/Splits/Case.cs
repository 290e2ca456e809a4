namespace Pcg.Learning;

/// <summary>What a split knows of a record.</summary>
/// <param name="Group">Records of one group stay on one side.</param>
/// <param name="Source">Empty if unknown.</param>
/// <param name="Label">Its class.</param>
internal readonly record struct Case(string Group, string Source, Label Label)
{
    /// <summary>Grouped by subject. A recording without one is a group of its own.</summary>
    public static Case Of(Recording recording)
    {
        string group = recording.Subject is null ? $"record {recording.Name}" : $"subject {recording.Subject}";
        return new Case(group, recording.Source ?? "", recording.Label!.Value);
    }
}
