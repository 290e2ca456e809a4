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
        int firstLeft = length == 3 ? OfThree(x, y) : 1;
        for (int i = firstLeft; i < x.Length; i++)
            y[i] = MedianAt(x, i, window);
        return y;
    }

    /// <summary>
    /// Fills <paramref name="y"/> from index 1 in whole vectors, and returns the first index left to do.
    /// </summary>
    private static int OfThree(ReadOnlySpan<double> x, Span<double> y)
    {
        int i = 1;
        for (; i + Vector<double>.Count < x.Length; i += Vector<double>.Count)
        {
            var before = new Vector<double>(x[(i - 1)..]);
            var here = new Vector<double>(x[i..]);
            var after = new Vector<double>(x[(i + 1)..]);

            // The median of three is the third, clamped between the other two.
            var lower = Vector.MinNative(before, here);
            var upper = Vector.MaxNative(before, here);
            var median = Vector.MaxNative(lower, Vector.MinNative(upper, after));
            median.CopyTo(y[i..]);
        }

        return i;
    }

    private static double MedianAt(ReadOnlySpan<double> x, int centre, Span<double> window)
    {
        int half = window.Length / 2;
        for (int k = 0; k < window.Length; k++)
        {
            int at = centre - half + k;
            window[k] = at >= 0 && at < x.Length ? x[at] : 0;
        }

        window.Sort();
        return window[half];
    }
}
