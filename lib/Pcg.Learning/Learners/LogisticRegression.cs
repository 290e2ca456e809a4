namespace Pcg.Learning;

/// <summary>
/// Logistic regression with a ridge penalty, by Newton's method. scikit-learn: <c>LogisticRegression(C=cost)</c>. Scale
/// the features first.
/// </summary>
/// <param name="cost">C: the lower, the more the weights shrink.</param>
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
