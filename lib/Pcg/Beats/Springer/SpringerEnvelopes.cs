using MathNet.Numerics;

namespace Pcg;

/// <summary>What Springer's segmenter sees: three standardised envelopes at 50 Hz, and the rhythm of the whole recording.</summary>
/// <param name="Frames">For each frame the homomorphic envelope, the Hilbert envelope and the power at 40 to 60 Hz.</param>
/// <param name="CycleSeconds">The highest autocorrelation from 0.5 to 2 s.</param>
/// <param name="SystolicSeconds">The highest from 0.2 s to half a cycle.</param>
internal sealed record SpringerEnvelopes(double[][] Frames, double CycleSeconds, double SystolicSeconds)
{
    private const int RateHz = 1000;

    /// <summary>Null if the signal is constant, or too short for the shortest cycle.</summary>
    public static SpringerEnvelopes? Of(Signal signal)
    {
        if (signal.DurationSeconds < 0.6 || signal.IsConstant)
            return null;
        var clean = WithoutSpikes(
            signal.Resample(RateHz).LowPass(400, order: 2, zeroPhase: true).HighPass(25, order: 2, zeroPhase: true)
        );
        Signal hilbert = clean.HilbertEnvelope(),
            homomorphic = Envelopes.Smoothed(hilbert, cutoffHz: 8);
        double[] first = Standardised(homomorphic.Resample(DurationDecoder.FramesPerSecond).ToArray());
        double[] second = Standardised(hilbert.Resample(DurationDecoder.FramesPerSecond).ToArray()),
            third = Standardised(BandPower(clean, first.Length));

        double[] correlation = Autocorrelation(Standardised(homomorphic.ToArray()));
        int Highest(int from, int to) =>
            Enumerable.Range(from, Math.Min(to, correlation.Length - 1) - from + 1).MaxBy(lag => correlation[lag]);
        int cycle = Highest(RateHz / 2, 2 * RateHz);
        return new(
            [.. first.Select((value, t) => new[] { value, second[t], third[t] })],
            (double)cycle / RateHz,
            (double)Highest(RateHz / 5, cycle / 2) / RateHz
        );
    }

    /// <summary>Schmidt's rule: while a half-second's peak is over three times the median one, blank the largest between its zero crossings.</summary>
    internal static Signal WithoutSpikes(Signal signal)
    {
        int size = signal.IndexAt(0.5),
            count = signal.Length / size;
        double[] x = signal.ToArray();
        int PeakOf(int window) =>
            (window * size)
            + System.Numerics.Tensors.TensorPrimitives.IndexOfMaxMagnitude<double>(x.AsSpan(window * size, size));

        // Each round takes the median once, so that an hour needs a few sorts and not one for every spike.
        for (bool changed = count > 0; changed; )
        {
            double limit =
                3 * Quantiles.Median(Enumerable.Range(0, count).Select(window => Math.Abs(x[PeakOf(window)])));
            changed = false;
            for (int window = 0; window < count && limit > 0; window++)
            {
                for (int peak; Math.Abs(x[peak = PeakOf(window)]) > limit; changed = true)
                {
                    int start = peak,
                        end = peak,
                        sign = Math.Sign(x[peak]);
                    while (start > window * size && Math.Sign(x[start - 1]) == sign)
                        start--;
                    while (end + 1 < (window + 1) * size && Math.Sign(x[end + 1]) == sign)
                        end++;
                    x.AsSpan(start..(end + 1)).Clear();
                }
            }
        }

        return Signal.Own(x, signal.RateHz);
    }

    /// <summary>The mean power at 40, 45 … 60 Hz in half-overlapping Hamming windows of 25 ms, brought to the frames' times.</summary>
    private static double[] BandPower(Signal signal, int frames)
    {
        const int Size = 25,
            Hop = 12;
        double[] window = Taper.Hamming.Weights(Size);
        double[][] waves =
        [
            .. from hz in (int[])[40, 45, 50, 55, 60]
            from phase in (double[])[0, Math.PI / 2]
            select window.Select((weight, i) => weight * Math.Cos((Math.Tau * hz * i / RateHz) + phase)).ToArray(),
        ];
        var power = new double[((signal.Length - Size) / Hop) + 1];
        for (int i = 0; i < power.Length; i++)
        {
            foreach (double[] wave in waves)
                power[i] += Math.Pow(Sums.Dot(wave, signal.Samples.Slice(i * Hop, Size)), 2);
        }

        // A window's time is that of its middle, one hop after its start.
        var even = Signal
            .Own([power[0], .. power, power[^1], power[^1]], (double)RateHz / Hop)
            .Resample(DurationDecoder.FramesPerSecond);
        return even.Samples[..frames].ToArray();
    }

    private static double[] Autocorrelation(double[] x)
    {
        var fourier = new FourierPlan(FourierPlan.PaddedLength(x.Length + (2 * RateHz)));
        return fourier.RealInverse(Array.ConvertAll(fourier.Spectrum(x), value => value * value.Conjugate()))[
            ..Math.Min(x.Length, (2 * RateHz) + 1)
        ];
    }

    private static double[] Standardised(double[] values) =>
        Moments.Of(values) is { StandardDeviation: > 0 and var deviation, Mean: var mean }
            ? Array.ConvertAll(values, value => (value - mean) / deviation)
            : new double[values.Length];
}
