namespace Pcg;

/// <summary>The two-sided, two-sample Kolmogorov–Smirnov test. Its statistic D is the widest gap between the two empirical distributions.</summary>
public static class KolmogorovSmirnov
{
    /// <summary>Up to this product of the sample sizes, the default is the exact p-value.</summary>
    private const long ExactUpTo = 10_000;

    /// <summary>Whether two samples come from one distribution.</summary>
    /// <param name="first">One sample.</param>
    /// <param name="second">The other.</param>
    /// <param name="exact">
    /// True for the exact p-value, which assumes no ties (SciPy: <c>ks_2samp(method="exact")</c>); false for the asymptotic one with
    /// Stephens' correction (MATLAB: <c>kstest2</c>). By default it is exact up to 100 values in each.
    /// </param>
    public static TestResult TwoSample(ReadOnlySpan<double> first, ReadOnlySpan<double> second, bool? exact = null)
    {
        Require.TwoSamples(first, second);
        double[] a = [.. first],
            b = [.. second];
        Array.Sort(a);
        Array.Sort(b);

        // In units of 1 / (m n), so that the gap is a whole number.
        long m = a.Length,
            n = b.Length,
            widest = 0;
        for (int i = 0, j = 0; i < m && j < n; )
        {
            double next = Math.Min(a[i], b[j]);
            while (i < m && a[i] == next)
                i++;
            while (j < n && b[j] == next)
                j++;
            widest = Math.Max(widest, Math.Abs((i * n) - (j * m)));
        }

        double d = (double)widest / (m * n),
            root = Math.Sqrt((double)m * n / (m + n));
        return new TestResult(
            d,
            exact ?? (m * n <= ExactUpTo) ? Exact(m, n, widest) : Tail((root + 0.12 + (0.11 / root)) * d)
        );
    }

    /// <summary>The share of lattice paths that reach the gap, counted directly so that a tiny p keeps its digits (Viehmann, 2021).</summary>
    private static double Exact(long m, long n, long widest)
    {
        var reached = new double[n + 1];
        for (long i = 0; i <= m; i++)
        {
            for (long j = 0; j <= n; j++)
            {
                reached[j] =
                    Math.Abs((i * n) - (j * m)) >= widest ? 1
                    : i == 0 || j == 0 ? 0
                    : ((i * reached[j]) + (j * reached[j - 1])) / (i + j);
            }
        }

        return reached[n];
    }

    /// <summary>Kolmogorov's 2 Σ (−1)^(k−1) exp(−2 k² λ²). Below 0.2 it is 1 to twelve digits, and the series is slow.</summary>
    private static double Tail(double lambda) =>
        lambda < 0.2
            ? 1
            : Math.Min(
                1,
                2 * Enumerable.Range(1, 50).Sum(k => (k % 2 == 1 ? 1 : -1) * Math.Exp(-2 * k * k * lambda * lambda))
            );
}
