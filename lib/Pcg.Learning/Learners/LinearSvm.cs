namespace Pcg.Learning;

/// <summary>
/// The soft-margin linear SVM, min ‖w‖² / 2 + C Σ hinge, by LIBSVM's working-set rule (Fan, Chen and Lin, 2005).
/// ML.NET's solves another problem, and only roughly. Its probabilities rank rows but are not calibrated. Standardise
/// the features first.
/// </summary>
/// <param name="cost">C.</param>
public sealed class LinearSvm(double cost = 1) : Learner
{
    /// <summary>The log-odds that a row on the margin is given.</summary>
    private const double Steepness = 2;

    private readonly double _cost = Require.Positive(cost);

    /// <inheritdoc/>
    public override string Name => $"a linear SVM (C = {Text.Number(_cost)})";

    /// <inheritdoc/>
    public override string Identity => $"svm(cost={Text.Number(_cost)})";

    /// <inheritdoc/>
    public override LinearClassifier Fit(LabelledData training, RunOptions? options = null)
    {
        training.RequireOfEachClass(1, "an SVM");
        var solver = new SvmSolver(training, _cost);
        solver.Solve((options ?? new RunOptions()).Cancellation);
        return new LinearClassifier(training.Columns, solver.Weights(), solver.Intercept(), Steepness);
    }
}
