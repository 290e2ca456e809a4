namespace Pcg.Learning;

/// <summary>What a <see cref="Learner"/> learnt.</summary>
public abstract class Classifier
{
    /// <summary>Records the features that it was fitted on.</summary>
    protected Classifier(IReadOnlyList<string> columns) => Columns = columns;

    /// <summary>The features that it takes, in order.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>It answers abnormal above this probability.</summary>
    public virtual double Threshold => 0.5;

    /// <summary>Whether NaN may stand for a missing feature.</summary>
    internal virtual bool TakesGaps => false;

    /// <summary>
    /// The probability, from 0 to 1, that these features are of an abnormal heart. They must be finite, but
    /// <see cref="BoostedTrees"/> alone take NaN for a missing one.
    /// </summary>
    public double ProbabilityAbnormal(ReadOnlySpan<double> features)
    {
        if (!TakesGaps || features.ContainsAny(double.PositiveInfinity, double.NegativeInfinity))
            Require.Finite(features);
        if (features.Length != Columns.Count)
        {
            throw new ArgumentException(
                $"The classifier takes {Text.Count(Columns.Count, "feature")}, but got {features.Length}.",
                nameof(features)
            );
        }

        return Probability(features);
    }

    /// <summary>The class, by <see cref="Threshold"/>.</summary>
    public Label Predict(ReadOnlySpan<double> features) =>
        ProbabilityAbnormal(features) > Threshold ? Label.Abnormal : Label.Normal;

    /// <summary>Sets its predictions against the labels of rows that it was not fitted on.</summary>
    public ConfusionMatrix Score(LabelledData test)
    {
        if (!test.Columns.SequenceEqual(Columns))
            throw new ArgumentException("The columns are not those that the classifier was fitted on.", nameof(test));

        return ConfusionMatrix.Of(test.Rows.Select(row => (row.Label, Predict(row.Features))));
    }

    /// <summary><see cref="ProbabilityAbnormal"/> for features that are already checked.</summary>
    protected abstract double Probability(ReadOnlySpan<double> features);
}
