using System.Numerics;

namespace Pcg;

/// <summary>
/// Features of each frame's own bispectrum, averaged over frames (Berraih et al., equations 2 to 15). The region is 0 &lt; f2 ≤ f1 with
/// f1 + f2 up to half the rate, and frequencies are in bins. One frame's |B| is the product of three magnitudes, so only the phase
/// entropy and the weighted centre can tell of phase coupling.
/// </summary>
public sealed class FramedBispectralFeatures
{
    private const int PhaseBins = 36,
        Count = 15;

    private readonly double[] _means;

    private FramedBispectralFeatures(double[] means) => _means = means;

    /// <summary>Mamp: the mean of |B|.</summary>
    public double Mean => _means[0];

    /// <summary>Avar: the mean absolute deviation of |B|.</summary>
    public double Variability => _means[1];

    /// <summary>The greatest |B|.</summary>
    public double Maximum => _means[2];

    /// <summary>The least |B|.</summary>
    public double Minimum => _means[3];

    /// <summary>BE1: the entropy of |B| / Σ |B|, over its ceiling ln L.</summary>
    public double Entropy => _means[4];

    /// <summary>BE2: the same of |B|².</summary>
    public double SquaredEntropy => _means[5];

    /// <summary>BE3: the same of |B|³.</summary>
    public double CubedEntropy => _means[6];

    /// <summary>Pe: the entropy of B's phase in 36 bins, at most ln 36.</summary>
    public double PhaseEntropy => _means[7];

    /// <summary>H1: Σ ln |B|.</summary>
    public double LogSum => _means[8];

    /// <summary>H2: Σ ln |B(k, k)|.</summary>
    public double LogDiagonalSum => _means[9];

    /// <summary>H3: Σ k ln |B(k, k)|.</summary>
    public double LogDiagonalMoment => _means[10];

    /// <summary>WCOB: the real parts of Σ f1 B / Σ B and Σ f2 B / Σ B. Terms cancel in Σ B, so it is erratic.</summary>
    public (double F1, double F2) WeightedCentre => (_means[11], _means[12]);

    /// <summary>The absolute WCOB: Σ f1 |B| / Σ |B| and Σ f2 |B| / Σ |B|.</summary>
    public (double F1, double F2) AbsoluteWeightedCentre => (_means[13], _means[14]);

    /// <summary>Measures half-overlapping frames, each without its mean and with its FFT divided by its length. Constant frames are left out.</summary>
    /// <exception cref="AnalysisException">There is no other frame.</exception>
    public static FramedBispectralFeatures Of(Signal signal, double frameSeconds = 0.032)
    {
        int size = Require.InRange(signal.IndexAt(frameSeconds), 8, 8192, "A frame's number of samples"),
            frames = 0;
        var fourier = new FourierPlan(size);
        var sums = new double[Count];
        for (int start = 0; start + size <= signal.Length; start += size / 2)
        {
            if (signal.Slice(start, size) is { IsConstant: false } frame)
            {
                System.Numerics.Tensors.TensorPrimitives.Add(
                    sums,
                    OfFrame(
                        Array.ConvertAll(fourier.Spectrum(frame.Samples)[..((size / 2) + 1)], value => value / size)
                    ),
                    sums
                );
                frames++;
            }
        }

        return frames > 0
            ? new(Array.ConvertAll(sums, sum => sum / frames))
            : throw new AnalysisException("the signal is silent or shorter than a frame");
    }

    /// <summary>Logarithms and phases are taken once for each bin and then added, so a point of the region costs no function call.</summary>
    private static double[] OfFrame(Complex[] x)
    {
        double[] logs = RealCepstrum.LogMagnitudes(x),
            sizes = Array.ConvertAll(logs, Math.Exp),
            turns = Array.ConvertAll(x, value => value.Phase / Math.Tau);
        int top = x.Length - 1,
            points = 0;
        Span<double> magnitudes = new double[top * top / 2],
            phases = stackalloc double[PhaseBins];
        double sum1 = 0,
            sum2 = 0,
            sum3 = 0,
            log0 = 0,
            log1 = 0,
            log2 = 0,
            log3 = 0,
            moment1 = 0,
            moment2 = 0,
            max = 0,
            min = double.MaxValue,
            diagonal = 0,
            diagonalMoment = 0;
        Complex total = 0,
            centre1 = 0,
            centre2 = 0;
        for (int f2 = 1; 2 * f2 <= top; f2++)
        {
            diagonal += (2 * logs[f2]) + logs[2 * f2];
            diagonalMoment += f2 * ((2 * logs[f2]) + logs[2 * f2]);
            for (int f1 = f2, f3 = 2 * f2; f3 <= top; f1++, f3++)
            {
                double b = magnitudes[points++] = sizes[f1] * sizes[f2] * sizes[f3],
                    log = logs[f1] + logs[f2] + logs[f3];
                (sum1, sum2, sum3, max, min) = (
                    sum1 + b,
                    sum2 + (b * b),
                    sum3 + (b * b * b),
                    b > max ? b : max,
                    b < min ? b : min
                );
                (log0, log1, log2, log3) = (
                    log0 + log,
                    log1 + (b * log),
                    log2 + (b * b * log),
                    log3 + (b * b * b * log)
                );
                (moment1, moment2) = (moment1 + (f1 * b), moment2 + (f2 * b));
                phases[(int)((turns[f1] + turns[f2] - turns[f3] + 2.5) * PhaseBins) % PhaseBins]++;
                var product = x[f1] * x[f2] * Complex.Conjugate(x[f3]);
                (total, centre1, centre2) = (total + product, centre1 + (f1 * product), centre2 + (f2 * product));
            }
        }

        double deviation = 0,
            phaseEntropy = 0;
        foreach (double b in magnitudes[..points])
            deviation += Math.Abs(b - (sum1 / points));
        foreach (double count in phases)
            phaseEntropy -= count > 0 ? count / points * Math.Log(count / points) : 0;

        // −Σ p ln p = ln Σ bᵏ − k Σ bᵏ ln b / Σ bᵏ
        double Entropy(int power, double sum, double weightedLogs) =>
            (Math.Log(sum) - (power * weightedLogs / sum)) / Math.Log(points);
        double Centre(Complex moment) => total == 0 ? 0 : (moment / total).Real;
        return
        [
            sum1 / points,
            deviation / points,
            max,
            min,
            Entropy(1, sum1, log1),
            Entropy(2, sum2, log2),
            Entropy(3, sum3, log3),
            phaseEntropy,
            log0,
            diagonal,
            diagonalMoment,
            Centre(centre1),
            Centre(centre2),
            moment1 / sum1,
            moment2 / sum1,
        ];
    }
}
