using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pcg;

/// <summary>
/// The formulas of <see cref="FramedBispectralFeatures"/>. It measures one frame's bispectrum at a time,
/// B(f1, f2) = X(f1) X(f2) X*(f3) with f3 = f1 + f2, and adds each feature to its sum over the frames.
/// </summary>
internal sealed class FrameFeatureSums
{
    private const int PhaseBins = 36;

    /// <summary>Half a turn, so that the first bin starts at −π, and two more, so that no phase is negative.</summary>
    private const double PhaseOffsetTurns = 2.5;

    public int FrameCount { get; private set; }
    public double Mean { get; private set; }
    public double Variability { get; private set; }
    public double Maximum { get; private set; }
    public double Minimum { get; private set; }
    public double Entropy { get; private set; }
    public double SquaredEntropy { get; private set; }
    public double CubedEntropy { get; private set; }
    public double PhaseEntropy { get; private set; }
    public double LogSum { get; private set; }
    public double LogDiagonalSum { get; private set; }
    public double LogDiagonalMoment { get; private set; }
    public double CentreF1 { get; private set; }
    public double CentreF2 { get; private set; }
    public double AbsoluteCentreF1 { get; private set; }
    public double AbsoluteCentreF2 { get; private set; }

    /// <param name="x">The frame's spectrum, from 0 Hz to half the rate.</param>
    public void AddFrame(Complex[] x)
    {
        double[] logs = RealCepstrum.LogMagnitudes(x);
        AddDiagonal(logs);
        AddRegion(x, logs);
        FrameCount++;
    }

    private void AddDiagonal(double[] logs)
    {
        double sum = 0;
        double moment = 0;
        for (int k = 1; 2 * k < logs.Length; k++)
        {
            // |B(k, k)| = |X(k)|² |X(2k)|
            double logB = (2 * logs[k]) + logs[2 * k];
            sum += logB;
            moment += k * logB;
        }

        LogDiagonalSum += sum;
        LogDiagonalMoment += moment;
    }

    /// <summary>
    /// One pass over the region. Logarithms and phases are taken once for each bin and then added, so a point of the
    /// region costs no function call.
    /// </summary>
    private void AddRegion(Complex[] x, double[] logs)
    {
        int maxBin = x.Length - 1;
        double[] sizes = Array.ConvertAll(logs, Math.Exp);
        double[] turns = Array.ConvertAll(x, value => value.Phase / Math.Tau);

        Span<double> magnitudes = new double[maxBin * maxBin / 2];
        Span<double> phaseCounts = stackalloc double[PhaseBins];
        var plain = new PowerSums();
        var squared = new PowerSums();
        var cubed = new PowerSums();
        var centre = new CentreSums();
        double absoluteMomentF1 = 0;
        double absoluteMomentF2 = 0;
        double logSum = 0;
        double maximum = 0;
        double minimum = double.MaxValue;
        int points = 0;
        for (int f2 = 1; 2 * f2 <= maxBin; f2++)
        {
            for (int f1 = f2; f1 + f2 <= maxBin; f1++)
            {
                int f3 = f1 + f2;
                double b = sizes[f1] * sizes[f2] * sizes[f3];
                double logB = logs[f1] + logs[f2] + logs[f3];
                magnitudes[points++] = b;
                maximum = b > maximum ? b : maximum;
                minimum = b < minimum ? b : minimum;
                logSum += logB;
                plain.Add(b, logB);
                squared.Add(b * b, logB);
                cubed.Add(b * b * b, logB);
                absoluteMomentF1 += f1 * b;
                absoluteMomentF2 += f2 * b;
                phaseCounts[PhaseBin(turns[f1] + turns[f2] - turns[f3])]++;
                centre.Add(f1, f2, x[f1] * x[f2] * Complex.Conjugate(x[f3]));
            }
        }

        double mean = plain.Total / points;
        Mean += mean;
        Variability += MeanAbsoluteDeviation(magnitudes[..points], mean);
        Maximum += maximum;
        Minimum += minimum;
        Entropy += NormalisedEntropy(plain, power: 1, points);
        SquaredEntropy += NormalisedEntropy(squared, power: 2, points);
        CubedEntropy += NormalisedEntropy(cubed, power: 3, points);
        PhaseEntropy += HistogramEntropy(phaseCounts, points);
        LogSum += logSum;
        CentreF1 += RealRatio(centre.MomentF1, centre.Total);
        CentreF2 += RealRatio(centre.MomentF2, centre.Total);
        AbsoluteCentreF1 += absoluteMomentF1 / plain.Total;
        AbsoluteCentreF2 += absoluteMomentF2 / plain.Total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PhaseBin(double turns) => (int)((turns + PhaseOffsetTurns) * PhaseBins) % PhaseBins;

    private static double MeanAbsoluteDeviation(ReadOnlySpan<double> values, double mean)
    {
        double sum = 0;
        foreach (double value in values)
            sum += Math.Abs(value - mean);
        return sum / values.Length;
    }

    /// <summary>For p = bᵏ / Σ bᵏ, −Σ p ln p = ln Σ bᵏ − k Σ bᵏ ln b / Σ bᵏ. This is that over ln L.</summary>
    private static double NormalisedEntropy(PowerSums sums, int power, int points)
    {
        double entropy = Math.Log(sums.Total) - (power * sums.WeightedLogs / sums.Total);
        return entropy / Math.Log(points);
    }

    private static double HistogramEntropy(ReadOnlySpan<double> counts, int points)
    {
        double entropy = 0;
        foreach (double count in counts)
        {
            double share = count / points;
            if (share > 0)
                entropy -= share * Math.Log(share);
        }

        return entropy;
    }

    private static double RealRatio(Complex moment, Complex total) => total == 0 ? 0 : (moment / total).Real;

    /// <summary>Σ bᵏ and Σ bᵏ ln b, for one power k of b = |B|.</summary>
    private struct PowerSums
    {
        public double Total;
        public double WeightedLogs;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double powerOfB, double logB)
        {
            Total += powerOfB;
            WeightedLogs += powerOfB * logB;
        }
    }

    /// <summary>Σ B, Σ f1 B and Σ f2 B.</summary>
    private struct CentreSums
    {
        public Complex Total;
        public Complex MomentF1;
        public Complex MomentF2;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int f1, int f2, Complex value)
        {
            Total += value;
            MomentF1 += f1 * value;
            MomentF2 += f2 * value;
        }
    }
}
