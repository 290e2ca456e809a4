namespace Pcg.Learning;

/// <summary>A classifier behind a fitted step.</summary>
internal sealed class SteppedClassifier(IReadOnlyList<string> columns, FittedStep step, Classifier inner)
    : Classifier(columns)
{
    public FittedStep Step => step;

    public Classifier Inner => inner;

    public override double Threshold => inner.Threshold;

    protected override double Probability(ReadOnlySpan<double> features) =>
        inner.ProbabilityAbnormal(step.Apply(features));
}
