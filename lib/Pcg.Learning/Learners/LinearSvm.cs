namespace Pcg.Learning;

/// <summary>
/// The soft-margin linear SVM, min ‖w‖² / 2 + C Σ hinge, by LIBSVM's working-set rule (Fan, Chen and Lin, 2005). ML.NET's solves
/// another problem, and only roughly. Its probabilities rank rows but are not calibrated. Standardise the features first.
/// </summary>
/// <param name="cost">C.</param>
public sealed class LinearSvm(double cost = 1) : Learner
{
    private const double Tolerance = 1e-3;
    private const int MaxSteps = 2_000_000;

    private readonly double _cost = Require.Positive(cost);

    /// <inheritdoc/>
    public override string Name => $"a linear SVM (C = {Text.Number(_cost)})";

    /// <inheritdoc/>
    public override LinearClassifier Fit(LabelledData training, RunOptions? options = null)
    {
        training.RequireOfEachClass(1, "an SVM");
        var rows = training.Rows;
        double[] Products(int i) => [.. rows.Select(row => Sums.Dot(rows[i].Features, row.Features))];
        var gram = new double[]?[rows.Count];

        // βᵢ = yᵢ αᵢ lies between 0 and yᵢ C. The slack yᵢ − w · xᵢ is what the intercept would have to be to put row i on its margin.
        double[] slack = [.. rows.Select(row => row.Label == Label.Abnormal ? 1.0 : -1)],
            beta = new double[rows.Count],
            norms = [.. rows.Select(row => Sums.OfSquares(row.Features))];
        double[] upper = [.. rows.Select((row, i) => Math.Max(0, slack[i] * _cost * row.Weight))],
            lower = [.. rows.Select((row, i) => Math.Min(0, slack[i] * _cost * row.Weight))];
        double highest = 0,
            lowest = 0;
        for (int step = 0; step < MaxSteps; step++)
        {
            int up = -1,
                down = -1;
            (highest, lowest) = (double.NegativeInfinity, double.PositiveInfinity);
            for (int t = 0; t < beta.Length; t++)
            {
                (up, highest) = beta[t] < upper[t] && slack[t] > highest ? (t, slack[t]) : (up, highest);
                lowest = beta[t] > lower[t] && slack[t] < lowest ? slack[t] : lowest;
            }

            if (highest - lowest < Tolerance)
                break;
            options?.Cancellation.ThrowIfCancellationRequested();
            double[] first = gram[up] ??= Products(up);
            double Curvature(int t) => Math.Max(norms[up] + norms[t] - (2 * first[t]), 1e-12);
            double gain = -1;
            for (int t = 0; t < beta.Length; t++)
            {
                if (
                    beta[t] > lower[t]
                    && highest - slack[t] is > 0 and var gap
                    && gap * gap / Curvature(t) is var candidate
                    && candidate > gain
                )
                {
                    (down, gain) = (t, candidate);
                }
            }

            double[] second = gram[down] ??= Products(down);
            double roomUp = upper[up] - beta[up],
                roomDown = beta[down] - lower[down],
                move = Math.Min((highest - slack[down]) / Curvature(down), Math.Min(roomUp, roomDown));
            (beta[up], beta[down]) = (
                move == roomUp ? upper[up] : beta[up] + move,
                move == roomDown ? lower[down] : beta[down] - move
            );
            for (int t = 0; t < slack.Length; t++)
                slack[t] -= move * (first[t] - second[t]);
        }

        double[] weights = [.. training.Columns.Select((_, column) => Sums.Dot(beta, training.Values(column)))];
        return new LinearClassifier(
            training.Columns,
            weights,
            slack
                .Where((_, t) => beta[t] > lower[t] && beta[t] < upper[t])
                .DefaultIfEmpty((highest + lowest) / 2)
                .Average(),
            steepness: 2
        );
    }
}
