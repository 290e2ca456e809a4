namespace Pcg;

/// <summary>Several sets under one name. Their columns keep their own names.</summary>
internal sealed class FeatureUnion(IReadOnlyList<FeatureSet> parts) : FeatureSet(parts)
{
    public override bool HasLearntFrom(Recording recording) => Parts.Any(part => part.HasLearntFrom(recording));

    protected internal override IEnumerable<double?> Compute(FeatureInput input) =>
        Parts.SelectMany(part => part.Compute(input));
}
