using MathNet.Numerics.LinearAlgebra;

namespace Pcg.Learning;

/// <summary>Means and covariances of rows, summed in a fixed order on one thread.</summary>
internal static class Scatter
{
    public static double[] Mean(IEnumerable<double[]> rows) =>
        [.. rows.First().Select((_, column) => rows.Average(row => row[column]))];

    public static double[] Less(double[] row, double[] other) => [.. row.Zip(other, (a, b) => a - b)];

    /// <summary>With N − 1; all 0 for one row.</summary>
    public static Matrix<double> Covariance(double[][] rows)
    {
        double[][] columns =
        [
            .. Mean(rows).Select((mean, column) => Array.ConvertAll(rows, row => row[column] - mean)),
        ];
        return Matrix<double>.Build.Dense(columns.Length, columns.Length, (i, j) =>
            Sums.Dot(columns[i], columns[j]) / Math.Max(1, rows.Length - 1)
        );
    }
}
