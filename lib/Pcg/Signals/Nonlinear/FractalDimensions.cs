namespace Pcg;

/// <summary>The dimensions of <see cref="Complexity"/>.</summary>
internal static class FractalDimensions
{
    /// <summary>
    /// ln n / ln(n d / L), for n steps of total length L that get as far as d from the first sample. Null if no sample
    /// is farther than the mean step.
    /// </summary>
    public static double? Katz(ReadOnlySpan<double> x)
    {
        double length = 0;
        double farthest = 0;
        for (int i = 1; i < x.Length; i++)
        {
            length += Math.Abs(x[i] - x[i - 1]);
            farthest = Math.Max(farthest, Math.Abs(x[i] - x[0]));
        }

        int steps = x.Length - 1;
        double reach = steps * farthest / length;
        return reach > 1 ? Math.Log(steps) / Math.Log(reach) : null;
    }

    /// <summary>The slope of ln L(k) against ln(1 / k), for strides k from 1 up.</summary>
    public static double? Higuchi(ReadOnlySpan<double> x, int longestStride)
    {
        if (x.Length < 2 * longestStride)
            return null;

        var logLengths = new double[longestStride];
        for (int stride = 1; stride <= longestStride; stride++)
            logLengths[stride - 1] = Math.Log(CurveLength(x, stride));
        return logLengths.All(double.IsFinite) ? Slope.Of(logLengths, index => -Math.Log(index + 1)) : null;
    }

    /// <summary>L(k): the mean over the k starts of Σ |steps| · (N − 1) / (steps · k²).</summary>
    private static double CurveLength(ReadOnlySpan<double> x, int stride)
    {
        double total = 0;
        for (int start = 0; start < stride; start++)
        {
            double length = 0;
            for (int i = start + stride; i < x.Length; i += stride)
                length += Math.Abs(x[i] - x[i - stride]);

            double steps = (x.Length - 1 - start) / stride;
            total += length * (x.Length - 1) / (steps * stride * stride);
        }

        return total / stride;
    }
}
