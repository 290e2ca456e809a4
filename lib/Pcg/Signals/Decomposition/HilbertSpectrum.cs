using System.Numerics;

namespace Pcg;

/// <summary>The Hilbert–Huang spectrum: each mode's amplitude and frequency at every sample (Huang et al., 1998). MATLAB: <c>hht</c>.</summary>
public sealed class HilbertSpectrum
{
    private HilbertSpectrum(Signal signal, Signal[] amplitudes, Signal[] frequenciesHz) =>
        (Signal, Amplitudes, FrequenciesHz) = (signal, amplitudes, frequenciesHz);

    /// <summary>What was decomposed.</summary>
    public Signal Signal { get; }

    /// <summary>The magnitude of each mode's analytic signal.</summary>
    public IReadOnlyList<Signal> Amplitudes { get; }

    /// <summary>The rate of change of its phase. Where the amplitude is near 0 this is erratic, and can be negative.</summary>
    public IReadOnlyList<Signal> FrequenciesHz { get; }

    /// <summary>Transforms each mode.</summary>
    public static HilbertSpectrum Of(ModeDecomposition modes)
    {
        double rateHz = modes.Signal.RateHz;
        Complex[][] analytic =
        [
            .. modes.Modes.Select(mode =>
                mode.ToArray()
                    .Zip(Envelopes.HilbertTransform(mode.Samples), (real, imaginary) => new Complex(real, imaginary))
                    .ToArray()
            ),
        ];

        // The mean of the turns on both sides of a sample needs no unwrapping.
        Signal Frequency(Complex[] z) =>
            Signal.Own(
                [
                    .. z.Select(
                        (_, i) =>
                            (Math.Max(0, i - 1), Math.Min(z.Length - 1, i + 1)) is var (before, after)
                                ? (
                                    (z[after] * Complex.Conjugate(z[i])).Phase
                                    + (z[i] * Complex.Conjugate(z[before])).Phase
                                )
                                    / (after - before)
                                    * rateHz
                                    / Math.Tau
                                : 0
                    ),
                ],
                rateHz
            );
        return new(
            modes.Signal,
            [.. analytic.Select(z => Signal.Own(Array.ConvertAll(z, value => value.Magnitude), rateHz))],
            [.. analytic.Select(Frequency)]
        );
    }

    /// <summary>The marginal spectrum: ∫ amplitude² / 2 dt over all modes, in bins of <paramref name="binHz"/> centred on its multiples from 0 to half the rate.</summary>
    public double[] Marginal(double binHz)
    {
        double[][] grid = EnergyGrid(
            1,
            (int)Require.InRange(Signal.RateHz / 2 / Require.Positive(binHz), 0, 1e7) + 1,
            binHz
        );
        return [.. grid.Select(row => row[0])];
    }

    /// <summary>∫ amplitude² / 2 dt over all modes, in a row for each bin of frequency and a column for each step of time.</summary>
    /// <param name="steps">How many equal steps the signal is cut into.</param>
    /// <param name="bins">How many bins, the first at 0 Hz.</param>
    /// <param name="binHz">Their width. They are centred on its multiples.</param>
    public double[][] EnergyGrid(int steps, int bins, double binHz)
    {
        Require.AtLeast(bins, 1);
        Require.Positive(binHz);
        double stepSeconds = Signal.DurationSeconds / Require.AtLeast(steps, 1);
        double[][] energy = [.. Enumerable.Range(0, bins).Select(_ => new double[steps])];
        foreach (var (amplitude, frequency) in Amplitudes.Zip(FrequenciesHz))
        {
            for (int i = 0; i < amplitude.Length; i++)
            {
                if (Math.Round(frequency[i] / binHz) is >= 0 and var bin && bin < bins)
                {
                    energy[(int)bin][Math.Min(steps - 1, (int)(i / Signal.RateHz / stepSeconds))] +=
                        amplitude[i] * amplitude[i] / 2 / Signal.RateHz;
                }
            }
        }

        return energy;
    }
}
