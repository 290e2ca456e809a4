namespace Pcg.Tests;

internal static class Near
{
    /// <summary>Each value is within a share of the largest expected magnitude.</summary>
    public static void Equal(ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double tolerance = 1e-11)
    {
        Assert.Equal(expected.Length, actual.Length);
        double allowed = tolerance * expected.ToArray().Max(Math.Abs);
        for (int i = 0; i < expected.Length; i++)
            Assert.True(Math.Abs(expected[i] - actual[i]) <= allowed, $"Value {i} is {actual[i]}, not {expected[i]}.");
    }

    public static void Equal(double expected, double? actual, double tolerance = 1e-11) =>
        Equal([expected], [actual ?? double.NaN], tolerance);
}
