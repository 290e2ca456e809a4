using MathNet.Numerics;

namespace Pcg;

/// <summary>Welch's t-test (1947), which does not assume equal variances.</summary>
public static class Welch
{
    /// <summary>Whether two samples of two or more values differ in their means. The statistic is t. SciPy: <c>ttest_ind(equal_var=False)</c>.</summary>
    public static TestResult TTest(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        Require.TwoSamples(first, second, atLeast: 2);
        Moments a = Moments.Of(first),
            b = Moments.Of(second);
        double errorA = a.PopulationVariance / (a.Count - 1),
            errorB = b.PopulationVariance / (b.Count - 1),
            error = errorA + errorB;
        if (error == 0)
            return a.Mean == b.Mean ? new(0, 1) : new(Math.CopySign(double.MaxValue, a.Mean - b.Mean), 0);

        double t = (a.Mean - b.Mean) / Math.Sqrt(error),
            freedom =
                1 / ((Math.Pow(errorA / error, 2) / (a.Count - 1)) + (Math.Pow(errorB / error, 2) / (b.Count - 1)));
        return new TestResult(t, SpecialFunctions.BetaRegularized(freedom / 2, 0.5, freedom / (freedom + (t * t))));
    }
}
