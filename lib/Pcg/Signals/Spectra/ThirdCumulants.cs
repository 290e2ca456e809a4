using System.Numerics;

namespace Pcg;

/// <summary>c(m, n) = E[x(t) x(t + m) x(t + n)] of frames without their means, and its two-dimensional transform.</summary>
internal static class ThirdCumulants
{
    /// <summary>The biased estimate for lags from −maxLag to maxLag, under Parzen's window w(m) w(n) w(m − n) if <paramref name="windowed"/>.</summary>
    public static double[][] Of(IReadOnlyList<Signal> frames, int maxLag, bool windowed)
    {
        double[][] c = [.. Enumerable.Range(0, (2 * maxLag) + 1).Select(_ => new double[(2 * maxLag) + 1])];
        foreach (var frame in frames)
        {
            double mean = Sums.Of(frame.Samples) / frame.Length;
            double[] padded =
                [.. new double[maxLag], .. frame.ToArray().Select(sample => sample - mean), .. new double[maxLag]],
                products = new double[frame.Length];
            for (int m = 0; m < c.Length; m++)
            {
                System.Numerics.Tensors.TensorPrimitives.Multiply(
                    padded.AsSpan(maxLag, frame.Length),
                    padded.AsSpan(m, frame.Length),
                    products
                );
                for (int n = 0; n <= m; n++)
                    c[n][m] = c[m][n] += Sums.Dot(products, padded.AsSpan(n)) / frame.Length / frames.Count;
            }
        }

        double Parzen(int lag) =>
            (Math.Abs(lag) / (maxLag + 1.0)) switch
            {
                _ when !windowed => 1,
                <= 0.5 and var u => 1 - (6 * u * u * (1 - u)),
                < 1 and var u => 2 * Math.Pow(1 - u, 3),
                _ => 0,
            };
        return
        [
            .. c.Select(
                (row, m) =>
                    row.Select((value, n) => value * Parzen(m - maxLag) * Parzen(n - maxLag) * Parzen(m - n)).ToArray()
            ),
        ];
    }

    /// <summary>Σ c(m, n) exp(−2πi (f1 m + f2 n) / fftLength), indexed by f2 and then f1, up to <paramref name="maxBin"/>.</summary>
    public static Complex[][] Transform(double[][] c, int fftLength, int maxBin)
    {
        Complex[] turns =
        [
            .. Enumerable.Range(0, fftLength).Select(k => Complex.FromPolarCoordinates(1, -Math.Tau * k / fftLength)),
        ];
        Complex Sum(int bin, Func<int, Complex> at) =>
            Enumerable
                .Range(0, c.Length)
                .Aggregate(Complex.Zero, (sum, i) =>
                    sum + (at(i) * turns[(int)((long)bin * (i - (c.Length / 2)) & (fftLength - 1))])
                );
        return
        [
            .. Enumerable
                .Range(0, (maxBin / 2) + 1)
                .Select(f2 =>
                {
                    Complex[] alongN = Array.ConvertAll(c, row => Sum(f2, n => row[n]));
                    return Enumerable
                        .Range(0, maxBin + 1 - f2)
                        .Select(f1 => f1 < f2 ? default : Sum(f1, m => alongN[m]))
                        .ToArray();
                }),
        ];
    }
}
