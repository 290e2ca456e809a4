using MathNet.Numerics.LinearAlgebra;

namespace Pcg.Learning;

/// <summary>Means and covariances of rows, summed in a fixed order on one thread.</summary>
internal static class Scatter
{
    public static double[] Mean(double[][] rows)
    {
        var mean = new double[rows[0].Length];
        for (int column = 0; column < mean.Length; column++)
            mean[column] = rows.Average(row => row[column]);
        return mean;
    }

    public static double[] Difference(double[] row, double[] other) => [.. row.Zip(other, (a, b) => a - b)];

    /// <summary>With N − 1; all 0 for one row.</summary>
    public static Matrix<double> Covariance(double[][] rows)
    {
        double[] mean = Mean(rows);
        int size = mean.Length;
        var deviations = new double[size][];
        for (int column = 0; column < size; column++)
            deviations[column] = Array.ConvertAll(rows, row => row[column] - mean[column]);

        int divisor = Math.Max(1, rows.Length - 1);
        return Matrix<double>.Build.Dense(size, size, (i, j) => Sums.Dot(deviations[i], deviations[j]) / divisor);
    }
}
