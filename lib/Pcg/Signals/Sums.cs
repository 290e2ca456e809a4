using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>
/// Sums in four fixed lanes. TensorPrimitives orders its additions by vector width and memory alignment, which would let
/// the last digit of a result change between machines, and even between runs.
/// </summary>
internal static class Sums
{
    private const int Lanes = 4;

    public static double Of(ReadOnlySpan<double> values)
    {
        var lanes = Vector256<double>.Zero;
        for (; values.Length >= Lanes; values = values[Lanes..])
            lanes += Vector256.Create(values);
        double sum = Total(lanes);
        foreach (double value in values)
            sum += value;
        return sum;
    }

    public static double OfSquares(ReadOnlySpan<double> values) => Dot(values, values);

    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var lanes = Vector256<double>.Zero;
        int i = 0;
        for (; i <= x.Length - Lanes; i += Lanes)
            lanes += Vector256.Create(x.Slice(i, Lanes)) * Vector256.Create(y.Slice(i, Lanes));
        double sum = Total(lanes);
        for (; i < x.Length; i++)
            sum += x[i] * y[i];
        return sum;
    }

    public static double SquaredDistance(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        var lanes = Vector256<double>.Zero;
        int i = 0;
        for (; i <= x.Length - Lanes; i += Lanes)
        {
            var difference = Vector256.Create(x.Slice(i, Lanes)) - Vector256.Create(y.Slice(i, Lanes));
            lanes += difference * difference;
        }

        double sum = Total(lanes);
        for (; i < x.Length; i++)
            sum += (x[i] - y[i]) * (x[i] - y[i]);
        return sum;
    }

    public static double Total(Vector256<double> lanes) => lanes[0] + lanes[1] + (lanes[2] + lanes[3]);
}
