namespace Pcg.Learning;

/// <summary>
/// Logistic regression with a ridge penalty, by Newton's method. scikit-learn: <c>LogisticRegression(C=cost)</c>. Scale
/// the features first.
/// </summary>
/// <remarks>P(abnormal) = 1 / (1 + exp(−w · x − b)), where w and b minimise ‖w‖² / 2 + C Σ log-loss.</remarks>
/// <param name="cost">C: the lower, the more the weights shrink.</param>
/// <example>
/// Midway between two classes that mirror each other, the odds are even.
/// <code>
/// LabelledRow[] normal = [new([1], Label.Normal), new([2], Label.Normal)];
/// LabelledRow[] abnormal = [new([4], Label.Abnormal), new([5], Label.Abnormal)];
/// var classifier = new LogisticRegression().Fit(new LabelledData(["x"], [.. normal, .. abnormal]));
/// Console.WriteLine($"{classifier.ProbabilityAbnormal([3]):F2}"); // Prints: 0.50
/// Console.WriteLine(classifier.Predict([4])); // Prints: Abnormal
/// </code>
/// </example>
public sealed class LogisticRegression(double cost = 1) : Learner
{
    private readonly double _cost = Require.Positive(cost);

    /// <inheritdoc/>
    public override string Name => $"logistic regression (C = {Text.Number(_cost)})";

    /// <inheritdoc/>
    public override string Identity => $"logistic(cost={Text.Number(_cost)})";

    /// <inheritdoc/>
    public override LinearClassifier Fit(LabelledData training, RunOptions? options = null)
    {
        training.RequireOfEachClass(1, "logistic regression");
        var examples = training.Rows.Select(row => (Features: row.Features.ToArray(), row.IsAbnormal, row.Weight));
        var model = LogisticModel.Fit([.. examples], ridge: 1 / _cost);
        return new LinearClassifier(training.Columns, weights: model.Weights[1..], intercept: model.Weights[0]);
    }
}
