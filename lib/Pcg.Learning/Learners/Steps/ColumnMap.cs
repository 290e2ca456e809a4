namespace Pcg.Learning;

/// <summary>
/// A step that picks and scales columns, by a rule for each that comes out. A model file can store it.
/// </summary>
internal sealed class ColumnMap(ColumnMap.Rule[] rules) : FittedStep([.. rules.Select(rule => rule.Name)])
{
    /// <summary>Beyond this, a learner's squares would overflow.</summary>
    private const double Largest = 1e150;

    public Rule[] Rules => rules;

    internal override double[] Apply(ReadOnlySpan<double> features)
    {
        var mapped = new double[rules.Length];
        for (int i = 0; i < mapped.Length; i++)
        {
            var rule = rules[i];
            double scaled = Math.Clamp((features[rule.Source] - rule.Offset) * rule.Scale, -Largest, Largest);
            mapped[i] = rule.Squash ? Math.Asinh(scaled) : scaled;
        }

        return mapped;
    }

    /// <summary>(x[source] − offset) · scale, and its asinh if squashed.</summary>
    internal readonly record struct Rule(string Name, int Source, double Offset, double Scale, bool Squash = false)
    {
        public static Rule Keep(string name, int source) => new(name, source, Offset: 0, Scale: 1);
    }
}
