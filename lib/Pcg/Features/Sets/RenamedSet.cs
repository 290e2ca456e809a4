namespace Pcg;

/// <summary>A set under another name, so that it can stand beside itself with other settings.</summary>
internal sealed class RenamedSet(string name, FeatureSet set) : FeatureSet(name, FeaturesOf(set), new { set.Identity })
{
    public override bool HasLearntFrom(Recording recording) => set.HasLearntFrom(recording);

    protected internal override IEnumerable<double?> Compute(FeatureInput input) => set.Compute(input);

    /// <summary>A single set's own name is dropped from its columns.</summary>
    private static IEnumerable<string> FeaturesOf(FeatureSet set) =>
        set.Parts.Count > 1 ? set.Columns : set.Columns.Select(column => column[(set.Name.Length + 1)..]);
}
