namespace Pcg;

/// <summary>The all-pole model x[n] + Σ aₖ x[n − k] = e[n], by the Yule–Walker equations. MATLAB: <c>aryule</c>.</summary>
public sealed class Autoregression
{
    private readonly double[] _a;

    private Autoregression(double[] a, double noiseVariance) => (_a, NoiseVariance) = (a, noiseVariance);

    /// <summary>1, a₁ … aₚ.</summary>
    public IReadOnlyList<double> Coefficients => _a;

    /// <summary>The variance of e.</summary>
    public double NoiseVariance { get; }

    /// <summary>Fits the model by Levinson's recursion on the biased autocorrelation.</summary>
    /// <exception cref="AnalysisException">The signal is silent, or no longer than the order.</exception>
    public static Autoregression Of(Signal signal, int order)
    {
        if (signal.Length <= Require.AtLeast(order, 1) || signal.Energy == 0)
        {
            throw new AnalysisException(
                $"a model of order {order} needs more than {order} samples that are not silence"
            );
        }

        double[] r =

            [
                .. Enumerable
                    .Range(0, order + 1)
                    .Select(lag => Sums.Dot(signal.Samples[lag..], signal.Samples[..^lag]) / signal.Length),
            ],
            a = [1, .. new double[order]];
        double error = r[0];
        for (int k = 1; k <= order && error > 0; k++)
        {
            double[] before = a;
            double reflection = -Enumerable.Range(0, k).Sum(i => before[i] * r[k - i]) / error;
            a = [.. before.Select((value, i) => i <= k ? value + (reflection * before[k - i]) : 0)];
            error *= 1 - (reflection * reflection);
        }

        return new Autoregression(a, Math.Max(error, 0));
    }

    /// <summary>c₁ … cₙ of the model's cepstrum, cₙ = −aₙ − Σ (k / n) cₖ aₙ₋ₖ. They do not depend on the gain.</summary>
    public double[] Cepstrum(int count)
    {
        var c = new double[Require.AtLeast(count, 1) + 1];
        double A(int k) => k < _a.Length ? _a[k] : 0;
        for (int n = 1; n <= count; n++)
            c[n] = -A(n) - (Enumerable.Range(1, n - 1).Sum(k => k * c[k] * A(n - k)) / n);
        return c[1..];
    }
}
