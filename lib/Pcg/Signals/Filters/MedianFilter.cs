using System.Numerics;

namespace Pcg;

/// <summary>The running median, with a vector kernel for the common length of three.</summary>
internal static class MedianFilter
{
    public static double[] Apply(ReadOnlySpan<double> x, int length)
    {
        double[] y = GC.AllocateUninitializedArray<double>(x.Length);

        var window = new double[length];
        y[0] = MedianAt(x, 0, window);
        for (int i = length == 3 ? OfThree(x, y) : 1; i < x.Length; i++)
            y[i] = MedianAt(x, i, window);
        return y;
    }

    /// <summary>Fills <paramref name="y"/> from index 1 in whole vectors, and returns the first index left to do.</summary>
    private static int OfThree(ReadOnlySpan<double> x, Span<double> y)
    {
        int i = 1;
        for (; i + Vector<double>.Count < x.Length; i += Vector<double>.Count)
        {
            Vector<double> before = new(x[(i - 1)..]),
                here = new(x[i..]),
                after = new(x[(i + 1)..]);
            Vector
                .MaxNative(Vector.MinNative(before, here), Vector.MinNative(Vector.MaxNative(before, here), after))
                .CopyTo(y[i..]);
        }

        return i;
    }

    private static double MedianAt(ReadOnlySpan<double> x, int centre, Span<double> window)
    {
        int half = window.Length / 2;
        for (int k = 0, at = centre - half; k < window.Length; k++, at++)
            window[k] = at >= 0 && at < x.Length ? x[at] : 0;
        window.Sort();
        return window[half];
    }
}
