namespace Pcg.Learning;

/// <summary>
/// Fits a learner on each two thirds of the subjects, and a logistic curve to its answers on the other third (Platt,
/// 1999). The result averages the three, and answers abnormal above that class's share of the training rows, which is
/// best for balanced accuracy. With fewer than three subjects of a class it is the plain learner.
/// </summary>
/// <param name="learner">What to calibrate.</param>
public sealed class Calibration(Learner learner) : Learner
{
    private const int Folds = 3;
    private const double CurveRidge = 0.1;

    /// <inheritdoc/>
    public override string Name => $"{learner.Name}, calibrated";

    /// <inheritdoc/>
    public override Classifier Fit(LabelledData training, RunOptions? options = null)
    {
        var rows = training.Rows;
        Case[] cases = [.. rows.Select(CaseOf)];
        if (!GroupFolds.CanDeal(cases, Folds))
            return learner.Fit(training, options);

        int[] foldOf = GroupFolds.Deal(cases, Folds, options?.Seed ?? 0, "subject");
        var members = new Classifier[Folds];
        for (int fold = 0; fold < Folds; fold++)
        {
            var otherFolds = rows.Where((_, i) => foldOf[i] != fold);
            members[fold] = learner.Fit(training.With(otherFolds), options);
        }

        var heldOutLogOdds = rows.Select((row, i) => CalibratedClassifier.LogOdds(members[foldOf[i]], row.Features));
        var curve = FitCurve(rows, heldOutLogOdds);

        double abnormalWeight = rows.Where(row => row.IsAbnormal).Sum(row => row.Weight);
        double totalWeight = rows.Sum(row => row.Weight);
        return new CalibratedClassifier(members, curve, threshold: abnormalWeight / totalWeight);
    }

    /// <summary>The logistic curve that turns a row's score into its probability of being abnormal.</summary>
    internal static LogisticModel FitCurve(IEnumerable<LabelledRow> rows, IEnumerable<double> scores)
    {
        var examples = rows.Zip(scores, (row, score) => (Features: new[] { score }, row.IsAbnormal, row.Weight));
        return LogisticModel.Fit([.. examples], CurveRidge);
    }

    /// <summary>A row without a subject is a group of its own. The line feed sets it apart from the subjects.</summary>
    private static Case CaseOf(LabelledRow row, int index) =>
        new(row.Subject ?? $"\n{index}", row.Source ?? "", row.Label);
}
