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
        double[] samples = signal.ToArray();
        Run(samples, new (double, double)[_sections.Length]);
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
            Run(padded, SteadyState(padded[0]));
            Array.Reverse(padded);
        }

        return Signal.Own(padded, RateHz).Slice(pad, x.Length);
    }

    /// <summary>Transposed direct form II. Each sample passes all sections in turn, so that their latencies overlap.</summary>
    private void Run(Span<double> samples, (double First, double Second)[] states)
    {
        var sections = _sections;
        foreach (ref double sample in samples)
        {
            double x = sample;
            for (int k = 0; k < sections.Length; k++)
            {
                ref readonly var section = ref sections[k];
                ref var state = ref states[k];
                double y = (section.B0 * x) + state.First;
                state.First = (section.B1 * x) - (section.A1 * y) + state.Second;
                state.Second = (section.B2 * x) - (section.A2 * y);
                x = y;
            }

            sample = x;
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
            throw new ArgumentException($"The filter is for {Text.Number(RateHz)} Hz, but the signal is {signal}.", nameof(signal));
    }
}
