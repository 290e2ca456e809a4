using System.Runtime.CompilerServices;

namespace Pcg;

/// <summary>A recursive filter for one sample rate, kept as second-order sections so that high orders stay stable.</summary>
public sealed class IirFilter
{
    private readonly SecondOrderSection[] _sections;

    internal IirFilter(IEnumerable<SecondOrderSection> sections, double rateHz)
    {
        _sections = [.. sections];
        RateHz = rateHz;
    }

    /// <summary>The sections, in the order that they are applied.</summary>
    public IReadOnlyList<SecondOrderSection> Sections => _sections;

    /// <summary>The sample rate that the filter was designed for.</summary>
    public double RateHz { get; }

    /// <summary>|H| at a frequency.</summary>
    public double GainAt(double frequencyHz) =>
        _sections.Aggregate(1.0, (gain, section) => gain * section.Response(Math.Tau * frequencyHz / RateHz).Magnitude);

    /// <summary>Runs once forwards from rest, which delays the signal. MATLAB and SciPy: <c>sosfilt</c>.</summary>
    public Signal Apply(Signal signal)
    {
        RequireRate(signal);
        double[] samples = GC.AllocateUninitializedArray<double>(signal.Length);
        Run(signal.Samples, samples, new (double, double)[_sections.Length]);
        return Signal.Own(samples, RateHz);
    }

    /// <summary>Runs forwards and backwards: no delay, and the gain squared. SciPy: <c>sosfiltfilt</c>.</summary>
    public Signal ApplyZeroPhase(Signal signal)
    {
        RequireRate(signal);
        var x = signal.Samples;
        int order = _sections.Sum(section => section is { B2: 0, A2: 0 } ? 1 : 2);
        int pad = Math.Min(3 * (order + 1), x.Length - 1);
        var padded = new double[x.Length + (2 * pad)];
        x.CopyTo(padded.AsSpan(pad));
        for (int i = 1; i <= pad; i++)
        {
            padded[pad - i] = (2 * x[0]) - x[i];
            padded[pad + x.Length - 1 + i] = (2 * x[^1]) - x[^(i + 1)];
        }

        for (int pass = 0; pass < 2; pass++)
        {
            Run(padded, padded, SteadyState(padded[0]));
            Array.Reverse(padded);
        }

        return Signal.Own(padded, RateHz).Slice(pad, x.Length);
    }

    /// <summary>Transposed direct form II.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Step(in SecondOrderSection section, double x, ref double first, ref double second)
    {
        double y = (section.B0 * x) + first;
        first = (section.B1 * x) - (section.A1 * y) + second;
        second = (section.B2 * x) - (section.A2 * y);
        return y;
    }

    /// <summary>Each sample passes up to five sections in turn, with their states in registers, so that the sections' latencies overlap.</summary>
    private void Run(ReadOnlySpan<double> input, Span<double> output, (double First, double Second)[] states)
    {
        for (int from = 0; from < _sections.Length; from += 5, input = output)
        {
            int count = Math.Min(5, _sections.Length - from);
            SecondOrderSection[] s = [.. _sections.AsSpan(from, count), .. new SecondOrderSection[5 - count]];
            (double First, double Second)[] z = [.. states.AsSpan(from, count), .. new (double, double)[5 - count]];
            double a0 = z[0].First,
                b0 = z[0].Second,
                a1 = z[1].First,
                b1 = z[1].Second,
                a2 = z[2].First,
                b2 = z[2].Second,
                a3 = z[3].First,
                b3 = z[3].Second,
                a4 = z[4].First,
                b4 = z[4].Second;
            ref readonly SecondOrderSection s0 = ref s[0],
                s1 = ref s[1],
                s2 = ref s[2],
                s3 = ref s[3],
                s4 = ref s[4];
            for (int i = 0; i < input.Length; i++)
            {
                double y = Step(s0, input[i], ref a0, ref b0);
                y = count > 1 ? Step(s1, y, ref a1, ref b1) : y;
                y = count > 2 ? Step(s2, y, ref a2, ref b2) : y;
                y = count > 3 ? Step(s3, y, ref a3, ref b3) : y;
                output[i] = count > 4 ? Step(s4, y, ref a4, ref b4) : y;
            }
        }
    }

    /// <summary>The states after an endless input of <paramref name="level"/>.</summary>
    private (double, double)[] SteadyState(double level)
    {
        var states = new (double, double)[_sections.Length];
        for (int k = 0; k < states.Length; k++)
        {
            var section = _sections[k];
            double output = level * section.Response(0).Real;
            states[k] = (output - (section.B0 * level), (section.B2 * level) - (section.A2 * output));
            level = output;
        }

        return states;
    }

    private void RequireRate(Signal signal)
    {
        if (signal.RateHz != RateHz)
        {
            throw new ArgumentException(
                $"The filter is for {Text.Number(RateHz)} Hz, but the signal is {signal}.",
                nameof(signal)
            );
        }
    }
}
