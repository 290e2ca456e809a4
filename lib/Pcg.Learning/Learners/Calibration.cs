namespace Pcg.Learning;

/// <summary>
/// Fits a learner on each two thirds of the subjects, and a logistic curve to its answers on the other third (Platt, 1999). The result
/// averages the three, and answers abnormal above that class's share of the training rows, which is best for balanced accuracy.
/// With fewer than three subjects of a class it is the plain learner.
/// </summary>
/// <param name="learner">What to calibrate.</param>
public sealed class Calibration(Learner learner) : Learner
{
    private const int Folds = 3;

    /// <inheritdoc/>
    public override string Name => $"{learner.Name}, calibrated";

    /// <inheritdoc/>
    public override Classifier Fit(LabelledData training, RunOptions? options = null)
    {
        var rows = training.Rows;
        Case[] cases = [.. rows.Select((row, i) => new Case(row.Subject ?? $"\n{i}", row.Source ?? "", row.Label))];
        if (
            Enum.GetValues<Label>()
                .Min(label => cases.Where(item => item.Label == label).DistinctBy(item => item.Group).Count()) < Folds
        )
        {
            return learner.Fit(training, options);
        }

        int[] folds = GroupFolds.Deal(cases, Folds, options?.Seed ?? 0, "subject");
        Classifier[] members =
        [
            .. Enumerable
                .Range(0, Folds)
                .Select(fold => learner.Fit(training.With(rows.Where((_, i) => folds[i] != fold)), options)),
        ];
        var curve = LogisticModel.Fit(
            [
                .. rows.Select(
                    (row, i) =>
                        (
                            new[] { CalibratedClassifier.LogOdds(members[folds[i]], row.Features) },
                            row.Label == Label.Abnormal,
                            row.Weight
                        )
                ),
            ],
            ridge: 0.1
        );
        return new CalibratedClassifier(
            members,
            curve,
            rows.Where(row => row.Label == Label.Abnormal).Sum(row => row.Weight) / rows.Sum(row => row.Weight)
        );
    }
}

/// <summary>A curve over the mean log-odds of several classifiers.</summary>
internal sealed class CalibratedClassifier(Classifier[] members, LogisticModel curve, double threshold)
    : Classifier(members[0].Columns)
{
    public Classifier[] Members => members;

    public LogisticModel Curve => curve;

    public override double Threshold => threshold;

    public static double LogOdds(Classifier member, ReadOnlySpan<double> features) =>
        Math.Clamp(member.ProbabilityAbnormal(features), 1e-9, 1 - 1e-9) is var p ? Math.Log(p / (1 - p)) : 0;

    protected override double Probability(ReadOnlySpan<double> features)
    {
        double sum = 0;
        foreach (var member in members)
            sum += LogOdds(member, features);
        return curve.Probability([sum / members.Length]);
    }
}
