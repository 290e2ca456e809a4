using MathNet.Numerics;

namespace Pcg;

/// <summary>The least-squares slope of some values.</summary>
internal static class Slope
{
    public static double Of(double[] values, Func<int, double> placeOf) =>
        Fit.Line([.. Enumerable.Range(0, values.Length).Select(placeOf)], values).B;
}
