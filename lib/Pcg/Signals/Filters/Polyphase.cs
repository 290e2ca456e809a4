using System.Numerics.Tensors;
using MathNet.Numerics;

namespace Pcg;

/// <summary>Polyphase resampling by a ratio of whole numbers, so that no timing error builds up along a recording.</summary>
internal static class Polyphase
{
    // SciPy's and MATLAB's default design: ten zero crossings each side, under a Kaiser window.
    private const int ZeroCrossings = 10;
    private const double KaiserBeta = 5;
    private const int MaxFactor = 400_000,
        Block = 1024;

    /// <summary>A batch is mostly of one rate, so the last filter is kept.</summary>
    private static Design? _last;

    public static Signal Apply(Signal signal, double rateHz)
    {
        var (up, down) = Ratio(rateHz / signal.RateHz);
        long length = (((long)signal.Length * up) + down - 1) / down;
        if (up == 0 || length > Array.MaxLength)
            throw new AnalysisException($"{signal} is too far from {Text.Number(rateHz)} Hz to be resampled");

        int half = ZeroCrossings * Math.Max(up, down);
        var design =
            _last is { } known && (known.Up, known.Half) == (up, half)
                ? known
                : _last = new Design(up, half, Phases(up, half));
        double[][] phases = design.Phases;

        // Taking the mean out first keeps an offset from ringing at the ends.
        double mean = Sums.Of(signal.Samples) / signal.Length;
        int taps = phases[0].Length;
        var output = new double[length];
        var window = new double[taps + (int)Math.Min(signal.Length + taps, (((long)Block * down) / up) + 2)];
        for (int first = 0; first < output.Length; first += Block)
        {
            // One block of the input at a time, less its mean and with zeros beyond its ends, so that no whole copy is made.
            long start = ((((long)first * down) + half) / up) + 1 - taps;
            int from = (int)Math.Clamp(start, 0, signal.Length),
                to = (int)Math.Clamp(start + window.Length, from, signal.Length);
            if (to - from < window.Length)
                Array.Clear(window);
            TensorPrimitives.Subtract(
                signal.Samples[from..to],
                mean,
                window.AsSpan(to > from ? (int)(from - start) : 0)
            );
            for (int i = first; i < Math.Min(output.Length, first + Block); i++)
            {
                var (newest, phase) = Math.DivRem(((long)i * down) + half, up);
                output[i] = mean + Sums.Dot(phases[phase], window.AsSpan((int)(newest + 1 - taps - start), taps));
            }
        }

        return Signal.Own(output, rateHz);
    }

    /// <summary>The low-pass split into its phases, each reversed so that filtering is a dot product.</summary>
    private static double[][] Phases(int up, int half)
    {
        var filter = new double[(2 * half) + 1];
        for (int k = 0; k <= half; k++)
        {
            double position = (double)k / half;
            filter[half - k] = filter[half + k] =
                Trig.Sinc(ZeroCrossings * position)
                * SpecialFunctions.BesselI0(KaiserBeta * Math.Sqrt(1 - (position * position)));
        }

        double gain = up / Sums.Of(filter);
        int taps = (filter.Length + up - 1) / up;
        double[][] phases = [.. Enumerable.Range(0, up).Select(_ => new double[taps])];
        for (int k = 0; k < filter.Length; k++)
            phases[k % up][taps - 1 - (k / up)] = gain * filter[k];
        return phases;
    }

    /// <summary>The last convergent of the continued fraction within <see cref="MaxFactor"/>: exact for any two audio rates.</summary>
    private static (int Up, int Down) Ratio(double ratio)
    {
        (double Up, double Down) before = (0, 1),
            best = (1, 0);
        for (
            double rest = ratio;
            Math.Abs((best.Up / best.Down) - ratio) > 1e-14 * ratio;
            rest = 1 / (rest - Math.Floor(rest))
        )
        {
            (double Up, double Down) next = (
                (Math.Floor(rest) * best.Up) + before.Up,
                (Math.Floor(rest) * best.Down) + before.Down
            );
            if (!(Math.Max(next.Up, next.Down) <= MaxFactor))
                break;
            (before, best) = (best, next);
        }

        return best.Down == 0 || best.Up == 0 ? (0, 1) : ((int)best.Up, (int)best.Down);
    }

    private sealed record Design(int Up, int Half, double[][] Phases);
}
