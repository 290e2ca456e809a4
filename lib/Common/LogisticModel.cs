using MathNet.Numerics.LinearAlgebra;

namespace Pcg;

/// <summary>ln(p / (1 − p)) = w₀ + Σ wᵢ xᵢ.</summary>
/// <param name="Weights">The intercept, then a weight for each feature.</param>
internal sealed record LogisticModel(double[] Weights)
{
    private const int MaxSteps = 100;

    public static double Sigmoid(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    /// <summary>Minimises Σ weight · log-loss + ridge · ‖w‖² / 2, the intercept apart, by Newton's method. scikit-learn: <c>LogisticRegression(C=1/ridge)</c>.</summary>
    public static LogisticModel Fit(IReadOnlyList<(double[] Features, bool Positive, double Weight)> rows, double ridge)
    {
        int size = rows[0].Features.Length + 1;
        double[][] columns =
        [
            [.. rows.Select(_ => 1.0)],
            .. Enumerable.Range(0, size - 1).Select(i => rows.Select(row => row.Features[i]).ToArray()),
        ];
        double Loss(LogisticModel candidate) =>
            (ridge * Sums.OfSquares(candidate.Weights.AsSpan(1)) / 2)
            + rows.Sum(row => row.Weight * SoftPlus((row.Positive ? -1 : 1) * candidate.LogOdds(row.Features)));

        var model = new LogisticModel(new double[size]);
        double loss = Loss(model);
        for (int step = 0; step < MaxSteps; step++)
        {
            double[] direction = model.NewtonDirection(rows, columns, ridge);

            // The step is halved until the loss falls, which matters when the classes are nearly separable.
            var (next, nextLoss) = (model, double.PositiveInfinity);
            for (double length = 1; length > 1e-6 && !(nextLoss <= loss); length /= 2)
            {
                nextLoss = Loss(
                    next = new LogisticModel([
                        .. model.Weights.Zip(direction, (weight, change) => weight - (length * change)),
                    ])
                );
            }

            if (!(loss - nextLoss > 1e-12 * loss))
                return nextLoss <= loss ? next : model;
            (model, loss) = (next, nextLoss);
        }

        return model;
    }

    public double LogOdds(ReadOnlySpan<double> features) => Weights[0] + Sums.Dot(Weights.AsSpan(1), features);

    public double Probability(ReadOnlySpan<double> features) => Sigmoid(LogOdds(features));

    private static double SoftPlus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    private double[] NewtonDirection(
        IReadOnlyList<(double[] Features, bool Positive, double Weight)> rows,
        double[][] columns,
        double ridge
    )
    {
        double[] p = [.. rows.Select(row => Probability(row.Features))],
            errors = [.. rows.Select((row, n) => row.Weight * (p[n] - (row.Positive ? 1 : 0)))];
        double[] curvatures = [.. rows.Select((row, n) => row.Weight * p[n] * (1 - p[n]))],
            scaled = new double[rows.Count];
        var gradient = Vector<double>.Build.Dense(columns.Length, i =>
            Sums.Dot(errors, columns[i]) + (i > 0 ? ridge * Weights[i] : 0)
        );
        var hessian = Matrix<double>.Build.Dense(columns.Length, columns.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            System.Numerics.Tensors.TensorPrimitives.Multiply(curvatures, columns[i], scaled);
            for (int j = 0; j <= i; j++)
                hessian[i, j] = hessian[j, i] = Sums.Dot(scaled, columns[j]);
            hessian[i, i] += (i > 0 ? ridge : 0) + 1e-9;
        }

        return [.. hessian.LU().Solve(gradient)];
    }
}
