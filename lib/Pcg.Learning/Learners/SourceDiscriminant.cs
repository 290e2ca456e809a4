using MathNet.Numerics.LinearAlgebra;

namespace Pcg.Learning;

/// <summary>
/// Fisher's linear discriminant for a source that it has not seen. Besides the spread between records, it counts as noise how a
/// feature's level, and its difference between the classes, vary from source to source: w = (T + diag T)⁻¹ mean(d), with
/// T = within + cov(level) + 5 cov(d). So it leans on what points the same way everywhere. Scale the features first.
/// </summary>
public sealed class SourceDiscriminant : Learner
{
    private const double EffectWeight = 5;

    /// <inheritdoc/>
    public override string Name => "a discriminant across sources";

    /// <inheritdoc/>
    public override LinearClassifier Fit(LabelledData training, RunOptions? options = null)
    {
        training.RequireOfEachClass(1, Name);

        // A source with one class shows no difference. If all are so, the rows count as one source.
        double[][][][] sources =
        [
            .. training
                .Rows.GroupBy(row => row.Source)
                .Select(source => source.AsEnumerable())
                .Where(source => source.DistinctBy(row => row.Label).Count() == 2)
                .DefaultIfEmpty(training.Rows)
                .Select(source =>
                    Enum.GetValues<Label>()
                        .Select(label =>
                            source.Where(row => row.Label == label).Select(row => row.Features.ToArray()).ToArray()
                        )
                        .ToArray()
                ),
        ];
        double[][][] means = [.. sources.Select(source => Array.ConvertAll(source, Scatter.Mean))];
        double[][] levels = [.. means.Select(Scatter.Mean)],
            effects = [.. means.Select(source => Scatter.Less(source[1], source[0]))];

        var noise =
            (
                sources.SelectMany(source => source).Select(Scatter.Covariance).Aggregate((sum, next) => sum + next)
                / (2 * sources.Length)
            )
            + Scatter.Covariance(levels)
            + (EffectWeight * Scatter.Covariance(effects));
        noise.SetDiagonal((2 * noise.Diagonal()) + 1e-9);
        double[] weights = [.. noise.Cholesky().Solve(Vector<double>.Build.Dense(Scatter.Mean(effects)))];
        double intercept = -Sums.Dot(weights, Scatter.Mean(levels));

        // The shrinkage flattens the scores; one slope makes them log-odds again, without moving the boundary.
        var curve = LogisticModel.Fit(
            [
                .. Weighting
                    .ClassesWithinSources.Resample(training)
                    .Rows.Select(row =>
                        (new[] { Sums.Dot(weights, row.Features) + intercept }, row.Label == Label.Abnormal, row.Weight)
                    ),
            ],
            ridge: 0.1
        );
        return new LinearClassifier(training.Columns, weights, intercept, steepness: Math.Max(curve.Weights[1], 1e-3));
    }
}
