namespace Pcg.Learning;

/// <summary>A curve over the mean log-odds of several classifiers.</summary>
internal sealed class CalibratedClassifier(Classifier[] members, LogisticModel curve, double threshold)
    : Classifier(members[0].Columns)
{
    /// <summary>It keeps the log-odds finite.</summary>
    private const double LeastProbability = 1e-9;

    public Classifier[] Members => members;

    public LogisticModel Curve => curve;

    public override double Threshold => threshold;

    public static double LogOdds(Classifier member, ReadOnlySpan<double> features) =>
        LogOdds(member.ProbabilityAbnormal(features));

    public static double LogOdds(double probability)
    {
        double p = Math.Clamp(probability, LeastProbability, 1 - LeastProbability);
        return Math.Log(p / (1 - p));
    }

    protected override double Probability(ReadOnlySpan<double> features)
    {
        double sum = 0;
        foreach (var member in members)
            sum += LogOdds(member, features);
        return curve.Probability([sum / members.Length]);
    }
}
