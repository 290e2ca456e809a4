namespace Pcg.Learning;

/// <summary>A fitted <see cref="FeatureStep"/>: a rule for each column that comes out.</summary>
internal sealed record ColumnMap(ColumnMap.Rule[] Rules)
{
    public double[] Apply(ReadOnlySpan<double> features)
    {
        var mapped = new double[Rules.Length];
        for (int i = 0; i < mapped.Length; i++)
        {
            double scaled = Math.Clamp((features[Rules[i].Source] - Rules[i].Offset) * Rules[i].Scale, -1e150, 1e150);
            mapped[i] = Rules[i].Squash ? Math.Asinh(scaled) : scaled;
        }

        return mapped;
    }

    public LabelledData Apply(LabelledData data) =>
        new(Rules.Select(rule => rule.Name), data.Rows.Select(row => row.With(Apply(row.Features))));

    /// <summary>(x[source] − offset) · scale, and its asinh if squashed.</summary>
    internal readonly record struct Rule(string Name, int Source, double Offset, double Scale, bool Squash = false);
}

/// <summary>A classifier behind a fitted step.</summary>
internal sealed class MappedClassifier(IReadOnlyList<string> columns, ColumnMap map, Classifier inner)
    : Classifier(columns)
{
    public ColumnMap Map => map;

    public Classifier Inner => inner;

    public override double Threshold => inner.Threshold;

    protected override double Probability(ReadOnlySpan<double> features) =>
        inner.ProbabilityAbnormal(map.Apply(features));
}
