using System.Runtime.InteropServices;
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

    /// <summary>Long runs use four vectors at once, so that each addition need not wait for the last.</summary>
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        ref double a = ref MemoryMarshal.GetReference(x),
            b = ref MemoryMarshal.GetReference(y[..x.Length]);
        Vector256<double> lanes = default,
            second = default,
            third = default,
            fourth = default;
        nuint i = 0,
            length = (nuint)x.Length;
        for (; i + (4 * Lanes) <= length; i += 4 * Lanes)
        {
            lanes += Vector256.LoadUnsafe(ref a, i) * Vector256.LoadUnsafe(ref b, i);
            second += Vector256.LoadUnsafe(ref a, i + 4) * Vector256.LoadUnsafe(ref b, i + 4);
            third += Vector256.LoadUnsafe(ref a, i + 8) * Vector256.LoadUnsafe(ref b, i + 8);
            fourth += Vector256.LoadUnsafe(ref a, i + 12) * Vector256.LoadUnsafe(ref b, i + 12);
        }

        for (lanes += second + (third + fourth); i + Lanes <= length; i += Lanes)
            lanes += Vector256.LoadUnsafe(ref a, i) * Vector256.LoadUnsafe(ref b, i);
        double sum = Total(lanes);
        for (int rest = (int)i; rest < x.Length; rest++)
            sum += x[rest] * y[rest];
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
