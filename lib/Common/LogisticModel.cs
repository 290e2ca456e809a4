using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using Row = (double[] Features, bool Positive, double Weight);

namespace Pcg;

/// <summary>ln(p / (1 − p)) = w₀ + Σ wᵢ xᵢ.</summary>
/// <param name="Weights">The intercept, then a weight for each feature.</param>
internal sealed record LogisticModel(double[] Weights)
{
    private const int MaxSteps = 100;

    /// <summary>A step is not halved below this share of Newton's.</summary>
    private const double ShortestStep = 1e-6;

    /// <summary>The fit ends when a step lowers the loss by no more than this share of it.</summary>
    private const double LossTolerance = 1e-12;

    /// <summary>Added to the Hessian's diagonal, so that it is never singular.</summary>
    private const double LeastCurvature = 1e-9;

    public static double Sigmoid(double logOdds) => 1 / (1 + Math.Exp(-logOdds));

    /// <summary>
    /// Minimises Σ weight · log-loss + ridge · ‖w‖² / 2, the intercept apart, by Newton's method.
    /// scikit-learn: <c>LogisticRegression(C=1/ridge)</c>.
    /// </summary>
    public static LogisticModel Fit(IReadOnlyList<Row> rows, double ridge)
    {
        double[][] columns = DesignColumns(rows);
        var model = new LogisticModel(new double[columns.Length]);
        double loss = model.Loss(rows, ridge);
        for (int step = 0; step < MaxSteps; step++)
        {
            JobHost.StopIfAsked();
            double[] direction = model.NewtonDirection(rows, columns, ridge);

            // The step is halved until the loss falls, which matters when the classes are nearly separable.
            var next = model;
            double nextLoss = double.PositiveInfinity;
            for (double length = 1; length > ShortestStep && !(nextLoss <= loss); length /= 2)
            {
                next = model.MovedAgainst(direction, length);
                nextLoss = next.Loss(rows, ridge);
            }

            bool hasImproved = loss - nextLoss > LossTolerance * loss;
            if (!hasImproved)
                return nextLoss <= loss ? next : model;

            model = next;
            loss = nextLoss;
        }

        return model;
    }

    public double LogOdds(ReadOnlySpan<double> features) => Weights[0] + Sums.Dot(Weights.AsSpan(1), features);

    public double Probability(ReadOnlySpan<double> features) => Sigmoid(LogOdds(features));

    /// <summary>ln(1 + eˣ), in a form that does not overflow.</summary>
    private static double SoftPlus(double x) => Math.Max(x, 0) + Math.Log(1 + Math.Exp(-Math.Abs(x)));

    /// <summary>The columns of X: ones for the intercept, then each feature.</summary>
    private static double[][] DesignColumns(IReadOnlyList<Row> rows)
    {
        int featureCount = rows[0].Features.Length;
        var columns = new double[featureCount + 1][];
        columns[0] = [.. Enumerable.Repeat(1.0, rows.Count)];
        for (int feature = 0; feature < featureCount; feature++)
            columns[feature + 1] = [.. rows.Select(row => row.Features[feature])];
        return columns;
    }

    /// <summary>Xᵀ diag(curvatures) X, plus the ridge on the diagonal.</summary>
    private static Matrix<double> Hessian(double[][] columns, double[] curvatures, double ridge)
    {
        var hessian = Matrix<double>.Build.Dense(columns.Length, columns.Length);
        var scaledColumn = new double[curvatures.Length];
        for (int i = 0; i < columns.Length; i++)
        {
            TensorPrimitives.Multiply(curvatures, columns[i], scaledColumn);
            for (int j = 0; j <= i; j++)
            {
                double entry = Sums.Dot(scaledColumn, columns[j]);
                hessian[i, j] = entry;
                hessian[j, i] = entry;
            }

            double penalty = i > 0 ? ridge : 0;
            hessian[i, i] += penalty + LeastCurvature;
        }

        return hessian;
    }

    /// <summary>Xᵀ errors, plus ridge · w.</summary>
    private Vector<double> Gradient(double[][] columns, double[] errors, double ridge)
    {
        var gradient = Vector<double>.Build.Dense(columns.Length);
        for (int i = 0; i < columns.Length; i++)
        {
            double penalty = i > 0 ? ridge * Weights[i] : 0;
            gradient[i] = Sums.Dot(errors, columns[i]) + penalty;
        }

        return gradient;
    }

    private double Loss(IReadOnlyList<Row> rows, double ridge)
    {
        double logLoss = 0;
        foreach (var row in rows)
        {
            double logOdds = LogOdds(row.Features);
            logLoss += row.Weight * SoftPlus(row.Positive ? -logOdds : logOdds);
        }

        double penalty = ridge * Sums.OfSquares(Weights.AsSpan(1)) / 2;
        return penalty + logLoss;
    }

    /// <summary>Hessian⁻¹ · gradient.</summary>
    private double[] NewtonDirection(IReadOnlyList<Row> rows, double[][] columns, double ridge)
    {
        // The first and second derivatives of each row's loss by its log odds.
        var errors = new double[rows.Count];
        var curvatures = new double[rows.Count];
        for (int n = 0; n < rows.Count; n++)
        {
            var row = rows[n];
            double p = Probability(row.Features);
            double truth = row.Positive ? 1 : 0;
            errors[n] = row.Weight * (p - truth);
            curvatures[n] = row.Weight * p * (1 - p);
        }

        var gradient = Gradient(columns, errors, ridge);
        var hessian = Hessian(columns, curvatures, ridge);
        return [.. hessian.LU().Solve(gradient)];
    }

    private LogisticModel MovedAgainst(double[] direction, double length)
    {
        var weights = new double[Weights.Length];
        for (int i = 0; i < weights.Length; i++)
            weights[i] = Weights[i] - (length * direction[i]);
        return new LogisticModel(weights);
    }
}
