using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>
/// Sums in four fixed lanes. TensorPrimitives orders its additions by vector width and memory alignment, which would
/// let the last digit of a result change between machines, and even between runs.
/// </summary>
internal static class Sums
{
    private const int Lanes = 4;

    public static double Of(ReadOnlySpan<double> values)
    {
        var lanes = Vector256<double>.Zero;
        while (values.Length >= Lanes)
        {
            lanes += Vector256.Create(values);
            values = values[Lanes..];
        }

        double sum = Total(lanes);
        foreach (double value in values)
            sum += value;
        return sum;
    }

    public static double OfSquares(ReadOnlySpan<double> values) => Dot(values, values);

    /// <summary>Long runs use four vectors at once, so that each addition need not wait for the last.</summary>
    public static double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        // The loads are not checked, so y is sliced first: that throws if it is too short.
        ref double x0 = ref MemoryMarshal.GetReference(x);
        ref double y0 = ref MemoryMarshal.GetReference(y[..x.Length]);
        var lanes = Vector256<double>.Zero;
        var second = Vector256<double>.Zero;
        var third = Vector256<double>.Zero;
        var fourth = Vector256<double>.Zero;
        nuint i = 0;
        nuint length = (nuint)x.Length;
        for (; i + (4 * Lanes) <= length; i += 4 * Lanes)
        {
            lanes += Vector256.LoadUnsafe(ref x0, i) * Vector256.LoadUnsafe(ref y0, i);
            second += Vector256.LoadUnsafe(ref x0, i + Lanes) * Vector256.LoadUnsafe(ref y0, i + Lanes);
            third += Vector256.LoadUnsafe(ref x0, i + (2 * Lanes)) * Vector256.LoadUnsafe(ref y0, i + (2 * Lanes));
            fourth += Vector256.LoadUnsafe(ref x0, i + (3 * Lanes)) * Vector256.LoadUnsafe(ref y0, i + (3 * Lanes));
        }

        lanes += second + (third + fourth);
        for (; i + Lanes <= length; i += Lanes)
            lanes += Vector256.LoadUnsafe(ref x0, i) * Vector256.LoadUnsafe(ref y0, i);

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
