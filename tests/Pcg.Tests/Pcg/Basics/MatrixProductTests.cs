namespace Pcg.Tests;

public class MatrixProductTests
{
    [Theory]
    [InlineData(16)]
    [InlineData(48)]
    [InlineData(96)]
    public void Add_EitherKernel_MatchesThePlainLoop(int columns)
    {
        const int Rows = 8;
        const int Depth = 7;
        var (a, b, c) = (Noise(Rows * Depth), Noise(Depth * columns), Noise(Rows * columns));
        var expected = c.Select(
                (value, i) =>
                    value
                    + Enumerable
                        .Range(0, Depth)
                        .Sum(k => (double)a[(i / columns * Depth) + k] * b[(k * columns) + (i % columns)])
            )
            .ToArray();

        MatrixProduct.Add(a, rowStep: Depth, depthStep: 1, b, c, Rows, Depth, columns);
        Near.Equal(expected, Array.ConvertAll(c, value => (double)value), 1e-6);
    }

    private static float[] Noise(int count) =>
        Array.ConvertAll(Seeded.Noise(count, count).ToArray(), value => (float)value);
}
