namespace Pcg.Learning;

/// <summary>The cut of one feature, in either direction, that gets the most training rows right. It lies midway between two values.</summary>
public sealed class ThresholdRule : Learner
{
    /// <inheritdoc/>
    public override string Name => "a threshold";

    /// <inheritdoc/>
    public override LinearClassifier Fit(LabelledData training, RunOptions? options = null)
    {
        if (training.Columns.Count != 1)
        {
            throw new ArgumentException(
                $"A threshold takes one feature, but there are {training.Columns.Count}.",
                nameof(training)
            );
        }

        training.RequireOfEachClass(1, Name);
        LabelledRow[] rows = [.. training.Rows.OrderBy(row => row.Features[0])];

        // With the cut below every value, "abnormal above" gets the abnormal rows right. Each row that it passes changes that by one.
        var best = (Right: -1, Cut: rows[0].Features[0], Sign: 0);
        for (int i = 0, right = training.CountOf(Label.Abnormal); i + 1 < rows.Length; i++)
        {
            right += rows[i].Label == Label.Normal ? 1 : -1;
            if (rows[i].Features[0] < rows[i + 1].Features[0] && Math.Max(right, rows.Length - right) > best.Right)
            {
                best = (
                    Math.Max(right, rows.Length - right),
                    (rows[i].Features[0] + rows[i + 1].Features[0]) / 2,
                    2 * right >= rows.Length ? 1 : -1
                );
            }
        }

        double range = rows[^1].Features[0] - rows[0].Features[0];
        return new LinearClassifier(
            training.Columns,
            [best.Sign],
            -best.Sign * best.Cut,
            steepness: range > 0 ? 10 / range : 1
        );
    }
}
