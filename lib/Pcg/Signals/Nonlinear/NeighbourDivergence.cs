namespace Pcg;

/// <summary>
/// Rosenstein, Collins and De Luca's curve (1993). A point is m samples in a row. Each is paired with the nearest
/// other that is not too near in time, and the pairs are followed as they part.
/// </summary>
internal static class NeighbourDivergence
{
    /// <summary>Empty if no pair stays apart, as in silence or in too few samples.</summary>
    public static double[] Of(ReadOnlySpan<double> x, ComplexityOptions options)
    {
        int m = options.Dimension;
        int points = x.Length - m + 1 - options.DivergenceSteps;
        var logSums = new double[options.DivergenceSteps + 1];
        var pairs = new int[logSums.Length];
        for (int point = 0; point < points; point++)
        {
            if (NearestTo(x, point, points, options) is not { } neighbour)
                continue;

            for (int step = 0; step < logSums.Length; step++)
            {
                double squaredDistance = SquaredDistance(x, point + step, neighbour + step, m);
                if (squaredDistance == 0)
                    continue;

                logSums[step] += Math.Log(squaredDistance) / 2;
                pairs[step]++;
            }
        }

        return pairs.Contains(0) ? [] : [.. logSums.Zip(pairs, (sum, count) => sum / count)];
    }

    private static int? NearestTo(ReadOnlySpan<double> x, int point, int points, ComplexityOptions options)
    {
        JobHost.StopIfAsked();
        int? nearest = null;
        double least = double.PositiveInfinity;
        for (int other = 0; other < points; other++)
        {
            // Most are ruled out by their first sample alone.
            double firstDifference = x[point] - x[other];
            if (firstDifference * firstDifference >= least || Math.Abs(point - other) <= options.LeastSeparation)
                continue;

            double squaredDistance = SquaredDistance(x, point, other, options.Dimension);
            if (squaredDistance < least)
                (nearest, least) = (other, squaredDistance);
        }

        return nearest;
    }

    private static double SquaredDistance(ReadOnlySpan<double> x, int first, int second, int m)
    {
        double sum = 0;
        for (int i = 0; i < m; i++)
            sum += (x[first + i] - x[second + i]) * (x[first + i] - x[second + i]);
        return sum;
    }
}
