using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector256<double>;

namespace Pcg;

/// <summary>
/// The formulas of <see cref="FramedBispectralFeatures"/>. It measures each frame's bispectrum,
/// B(f1, f2) = X(f1) X(f2) X*(f3) with f3 = f1 + f2, and adds each feature to its sum over the frames. Four frames are
/// measured at once, one in each lane of a vector. Logarithms and phases are taken once for each bin and then added, so
/// a point of the region costs no function call.
/// </summary>
internal sealed class FrameFeatureSums
{
    private const int PhaseBins = 36;

    /// <summary>Half a turn, so that the first bin starts at −π, and two more, so that no phase is negative.</summary>
    private const double PhaseOffsetTurns = 2.5;

    /// <summary>With that offset, a sum of three phases is at most four turns.</summary>
    private const int PhaseTurns = 5;

    private readonly int _maxBin;
    private readonly int _points;

    // For each bin: X, |X|, ln |X|, and X's phase in turns.
    private readonly ComplexVector[] _x;
    private readonly Lanes[] _sizes;
    private readonly Lanes[] _logs;
    private readonly Lanes[] _turns;

    /// <summary>−p ln p, for each count of points that a phase bin can have.</summary>
    private readonly double[] _entropyOfCount;

    /// <summary>How many lanes hold a frame that counts.</summary>
    private int _used;

    /// <param name="maxBin">The bin at half the rate.</param>
    public FrameFeatureSums(int maxBin)
    {
        _maxBin = maxBin;
        _points = maxBin / 2 * ((maxBin + 1) / 2);
        _x = new ComplexVector[maxBin + 1];
        _sizes = new Lanes[maxBin + 1];
        _logs = new Lanes[maxBin + 1];
        _turns = new Lanes[maxBin + 1];
        _entropyOfCount =
        [
            0,
            .. Enumerable.Range(1, _points).Select(count => (double)count / _points).Select(p => -p * Math.Log(p)),
        ];
    }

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

    /// <param name="spectra">Of one to four frames, each from 0 Hz up.</param>
    public void AddFrames(Complex[][] spectra)
    {
        Load(spectra);
        AddDiagonal();
        AddMagnitudes();
        AddEntropies();
        AddCentres();
        AddPhaseEntropy();
        FrameCount += _used;
    }

    private void Load(Complex[][] spectra)
    {
        _used = spectra.Length;
        var (a, b, c, d) = (Frame(0), Frame(1), Frame(2), Frame(3));
        var greatest = Lanes.Zero;
        for (int f = 0; f <= _maxBin; f++)
        {
            _x[f] = ComplexVector.Of(a[f], b[f], c[f], d[f]);
            _sizes[f] = Vector256.Create(
                Magnitude.Of(a[f]),
                Magnitude.Of(b[f]),
                Magnitude.Of(c[f]),
                Magnitude.Of(d[f])
            );
            _turns[f] = Vector256.Create(Phase(a[f]), Phase(b[f]), Phase(c[f]), Phase(d[f])) / Math.Tau;
            greatest = Vector256.MaxNative(greatest, _sizes[f]);
        }

        for (int f = 0; f <= _maxBin; f++)
        {
            _sizes[f] = Vector256.MaxNative(_sizes[f], RealCepstrum.RoundOffShare * greatest);
            _logs[f] = Log(_sizes[f]);
        }

        // A lane without a frame repeats the last.
        Complex[] Frame(int lane) => spectra[Math.Min(lane, spectra.Length - 1)];

        // A spectrum that has overflowed has no phase, and its other features will say so.
        static double Phase(Complex value) => Complex.IsFinite(value) ? value.Phase : 0;
    }

    private void AddDiagonal()
    {
        var sum = Lanes.Zero;
        var moment = Lanes.Zero;
        for (int k = 1; 2 * k <= _maxBin; k++)
        {
            // |B(k, k)| = |X(k)|² |X(2k)|
            var logB = (2 * _logs[k]) + _logs[2 * k];
            sum += logB;
            moment += k * logB;
        }

        LogDiagonalSum += OverFrames(sum);
        LogDiagonalMoment += OverFrames(moment);
    }

    private void AddMagnitudes()
    {
        var (sizes, maxBin) = (_sizes, _maxBin);
        var total = Lanes.Zero;
        var momentF1 = Lanes.Zero;
        var momentF2 = Lanes.Zero;
        var maximum = Lanes.Zero;
        var minimum = Vector256.Create(double.MaxValue);
        for (int f2 = 1; 2 * f2 <= maxBin; f2++)
        {
            for (int f1 = f2; f1 + f2 <= maxBin; f1++)
            {
                var b = sizes[f1] * sizes[f2] * sizes[f1 + f2];
                total += b;
                momentF1 += f1 * b;
                momentF2 += f2 * b;
                maximum = Vector256.MaxNative(maximum, b);
                minimum = Vector256.MinNative(minimum, b);
            }
        }

        var mean = total / _points;
        Mean += OverFrames(mean);
        Maximum += OverFrames(maximum);
        Minimum += OverFrames(minimum);
        AbsoluteCentreF1 += OverFrames(momentF1 / total);
        AbsoluteCentreF2 += OverFrames(momentF2 / total);
        Variability += OverFrames(MeanAbsoluteDeviation(mean));
    }

    private Lanes MeanAbsoluteDeviation(Lanes mean)
    {
        var (sizes, maxBin) = (_sizes, _maxBin);
        var sum = Lanes.Zero;
        for (int f2 = 1; 2 * f2 <= maxBin; f2++)
        {
            for (int f1 = f2; f1 + f2 <= maxBin; f1++)
                sum += Vector256.Abs((sizes[f1] * sizes[f2] * sizes[f1 + f2]) - mean);
        }

        return sum / _points;
    }

    private void AddEntropies()
    {
        var (sizes, logs, maxBin) = (_sizes, _logs, _maxBin);
        var logSum = Lanes.Zero;
        PowerSums plain = default;
        PowerSums squared = default;
        PowerSums cubed = default;
        for (int f2 = 1; 2 * f2 <= maxBin; f2++)
        {
            for (int f1 = f2; f1 + f2 <= maxBin; f1++)
            {
                var b = sizes[f1] * sizes[f2] * sizes[f1 + f2];
                var logB = logs[f1] + logs[f2] + logs[f1 + f2];
                logSum += logB;
                plain = plain.Plus(b, logB);
                squared = squared.Plus(b * b, logB);
                cubed = cubed.Plus(b * b * b, logB);
            }
        }

        LogSum += OverFrames(logSum);
        Entropy += OverFrames(NormalisedEntropy(plain, power: 1));
        SquaredEntropy += OverFrames(NormalisedEntropy(squared, power: 2));
        CubedEntropy += OverFrames(NormalisedEntropy(cubed, power: 3));
    }

    /// <summary>For p = bᵏ / Σ bᵏ, −Σ p ln p = ln Σ bᵏ − k Σ bᵏ ln b / Σ bᵏ. This is that over ln L.</summary>
    private Lanes NormalisedEntropy(PowerSums sums, int power) =>
        (Log(sums.Total) - (power * sums.WeightedLogs / sums.Total)) / Math.Log(_points);

    private void AddCentres()
    {
        var (x, maxBin) = (_x, _maxBin);
        ComplexVector total = default;
        ComplexVector momentF1 = default;
        ComplexVector momentF2 = default;
        for (int f2 = 1; 2 * f2 <= maxBin; f2++)
        {
            // X(f2) is a factor of the whole row.
            ComplexVector row = default;
            ComplexVector rowMoment = default;
            for (int f1 = f2; f1 + f2 <= maxBin; f1++)
            {
                var others = x[f1] * x[f1 + f2].Conjugate;
                row += others;
                rowMoment += f1 * others;
            }

            total += x[f2] * row;
            momentF1 += x[f2] * rowMoment;
            momentF2 += f2 * (x[f2] * row);
        }

        for (int lane = 0; lane < _used; lane++)
        {
            var sum = new Complex(total.Real[lane], total.Imaginary[lane]);
            CentreF1 += RealRatio(new Complex(momentF1.Real[lane], momentF1.Imaginary[lane]), sum);
            CentreF2 += RealRatio(new Complex(momentF2.Real[lane], momentF2.Imaginary[lane]), sum);
        }
    }

    private void AddPhaseEntropy()
    {
        const int Slots = PhaseTurns * PhaseBins;
        var (turns, maxBin) = (_turns, _maxBin);
        Span<int> counts = stackalloc int[ComplexVector.Count * Slots];
        for (int f2 = 1; 2 * f2 <= maxBin; f2++)
        {
            for (int f1 = f2; f1 + f2 <= maxBin; f1++)
            {
                var phase = turns[f1] + turns[f2] - turns[f1 + f2];
                var slot = (phase + Vector256.Create(PhaseOffsetTurns)) * PhaseBins;
                counts[double.ConvertToIntegerNative<int>(slot[0])]++;
                counts[double.ConvertToIntegerNative<int>(slot[1]) + Slots]++;
                counts[double.ConvertToIntegerNative<int>(slot[2]) + (2 * Slots)]++;
                counts[double.ConvertToIntegerNative<int>(slot[3]) + (3 * Slots)]++;
            }
        }

        for (int lane = 0; lane < _used; lane++)
            PhaseEntropy += HistogramEntropy(counts.Slice(lane * Slots, Slots));
    }

    /// <summary>Slots that lie whole turns apart are one bin.</summary>
    private double HistogramEntropy(ReadOnlySpan<int> slots)
    {
        double entropy = 0;
        for (int bin = 0; bin < PhaseBins; bin++)
        {
            int count = 0;
            for (int slot = bin; slot < slots.Length; slot += PhaseBins)
                count += slots[slot];
            entropy += _entropyOfCount[count];
        }

        return entropy;
    }

    private double OverFrames(Lanes values)
    {
        double sum = 0;
        for (int lane = 0; lane < _used; lane++)
            sum += values[lane];
        return sum;
    }

    /// <summary>Lane by lane, since the vector logarithm's last bit depends on the processor.</summary>
    private static Lanes Log(Lanes x) =>
        Vector256.Create(Math.Log(x[0]), Math.Log(x[1]), Math.Log(x[2]), Math.Log(x[3]));

    private static double RealRatio(Complex moment, Complex total) => total == 0 ? 0 : (moment / total).Real;

    /// <summary>Σ bᵏ and Σ bᵏ ln b, for one power k of b = |B|.</summary>
    private readonly record struct PowerSums(Lanes Total, Lanes WeightedLogs)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public PowerSums Plus(Lanes powerOfB, Lanes logB) => new(Total + powerOfB, WeightedLogs + (powerOfB * logB));
    }
}
