using System.Numerics;
using System.Numerics.Tensors;

namespace Pcg;

/// <summary>
/// c(m, n) = E[x(t) x(t + m) x(t + n)] of frames without their means, and its two-dimensional transform. The lags run
/// from −maxLag to maxLag, so c(m, n) is kept at <c>c[maxLag + m][maxLag + n]</c>.
/// </summary>
internal static class ThirdCumulants
{
    /// <summary>The biased estimate.</summary>
    public static double[][] Of(IReadOnlyList<Signal> frames, int maxLag)
    {
        int size = (2 * maxLag) + 1;
        var c = new double[size][];
        for (int row = 0; row < size; row++)
            c[row] = new double[size];

        foreach (var frame in frames)
        {
            // With maxLag zeros before x, the span from an index of c on is x shifted by that index's lag.
            var padded = new double[frame.Length + (2 * maxLag)];
            var x = padded.AsSpan(maxLag, frame.Length);
            double mean = Sums.Of(frame.Samples) / frame.Length;
            TensorPrimitives.Subtract(frame.Samples, mean, x);

            var pairProducts = new double[frame.Length];
            for (int row = 0; row < size; row++)
            {
                TensorPrimitives.Multiply(x, padded.AsSpan(row, frame.Length), pairProducts);
                for (int column = 0; column <= row; column++)
                {
                    double frameMean = Sums.Dot(pairProducts, padded.AsSpan(column)) / frame.Length;
                    c[row][column] += frameMean / frames.Count;
                    c[column][row] = c[row][column];
                }
            }
        }

        return c;
    }

    /// <summary>Multiplies c(m, n) by w(m) w(n) w(m − n), in place.</summary>
    public static void ApplyParzenWindow(double[][] c)
    {
        int maxLag = c.Length / 2;
        for (int m = -maxLag; m <= maxLag; m++)
        {
            for (int n = -maxLag; n <= maxLag; n++)
            {
                ref double value = ref c[maxLag + m][maxLag + n];
                value = value * Parzen(m, maxLag) * Parzen(n, maxLag) * Parzen(m - n, maxLag);
            }
        }
    }

    /// <summary>
    /// Σ c(m, n) exp(−2πi (f1 m + f2 n) / fftLength), indexed by f2 and then f1, for f2 ≤ f1 and f1 + f2 up to
    /// <paramref name="maxBin"/>. It sums over n first, and then over m.
    /// </summary>
    public static Complex[][] Transform(double[][] c, int fftLength, int maxBin)
    {
        int maxLag = c.Length / 2;
        var roots = new Complex[fftLength];
        for (int k = 0; k < fftLength; k++)
            roots[k] = Complex.FromPolarCoordinates(1, -Math.Tau * k / fftLength);

        // exp(−2πi bin lag / fftLength). The length is a power of two, so the mask takes the product modulo it.
        Complex Root(int bin, int lag) => roots[((long)bin * lag) & (fftLength - 1)];

        var values = new Complex[(maxBin / 2) + 1][];
        for (int f2 = 0; f2 < values.Length; f2++)
        {
            var sumsOverN = new Complex[c.Length];
            for (int m = -maxLag; m <= maxLag; m++)
            {
                for (int n = -maxLag; n <= maxLag; n++)
                    sumsOverN[maxLag + m] += new Complex(c[maxLag + m][maxLag + n], 0) * Root(f2, n);
            }

            values[f2] = new Complex[maxBin + 1 - f2];
            for (int f1 = f2; f1 + f2 <= maxBin; f1++)
            {
                for (int m = -maxLag; m <= maxLag; m++)
                    values[f2][f1] += sumsOverN[maxLag + m] * Root(f1, m);
            }
        }

        return values;
    }

    /// <summary>Parzen's window, which reaches 0 one lag beyond <paramref name="maxLag"/>.</summary>
    private static double Parzen(int lag, int maxLag)
    {
        double u = Math.Abs(lag) / (maxLag + 1.0);
        return u switch
        {
            <= 0.5 => 1 - (6 * u * u * (1 - u)),
            < 1 => 2 * Math.Pow(1 - u, 3),
            _ => 0,
        };
    }
}
