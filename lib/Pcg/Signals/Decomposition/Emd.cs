using System.Numerics.Tensors;

namespace Pcg;

/// <summary>Empirical mode decomposition (Huang et al., 1998), with the rules of MATLAB's <c>emd</c>.</summary>
public static class Emd
{
    /// <summary>MATLAB's MaxEnergyRatio of 20 dB, which it applies to norms: stop once ‖x‖ &gt; 100 ‖residual‖.</summary>
    private const double MaxNormRatio = 100;

    private const double SiftTolerance = 0.2;
    private const int MaxSifts = 100;

    /// <summary>Splits a signal into modes, fastest first, and a residual. Together they sum to the signal.</summary>
    /// <param name="signal">Any signal. One without an extremum, such as silence, has no modes.</param>
    /// <param name="maxModes">Stop after this many. Earlier modes do not depend on it.</param>
    /// <param name="siftTolerance">A mode is done after the first sift with ‖mean envelope‖² / ‖mode before it‖² below this.</param>
    /// <param name="maxSifts">A mode is done after this many sifts in any case.</param>
    public static ModeDecomposition Decompose(
        Signal signal,
        int maxModes = 10,
        double siftTolerance = SiftTolerance,
        int maxSifts = MaxSifts
    )
    {
        Require.AtLeast(maxModes, 1);
        Require.AtLeast(maxSifts, 1);
        Require.InRange(siftTolerance, 0, 1);

        var modes = new List<Signal>();
        double[] residual = signal.ToArray();
        TakeModes(
            residual,
            signal.RateHz,
            mode => modes.Add(Signal.Own(mode.ToArray(), signal.RateHz)),
            maxModes,
            siftTolerance,
            maxSifts
        );
        return new ModeDecomposition(signal, modes, Signal.Own(residual, signal.RateHz));
    }

    /// <summary>Takes the modes out of <paramref name="residual"/>. Each is only lent to <paramref name="use"/>: the next overwrites it.</summary>
    internal static void TakeModes(
        Span<double> residual,
        double rateHz,
        Action<Signal> use,
        int maxModes,
        double siftTolerance = SiftTolerance,
        int maxSifts = MaxSifts
    )
    {
        double signalNorm = Math.Sqrt(Sums.OfSquares(residual));
        using var sifter = new Sifter(residual.Length);
        using var mode = new RentedSamples(residual.Length);
        for (
            int taken = 0;
            taken < maxModes && signalNorm <= MaxNormRatio * Math.Sqrt(Sums.OfSquares(residual));
            taken++
        )
        {
            if (sifter.Sift(residual, mode.Span) is not { } change)
                break;
            for (
                int sifts = 1;
                sifts < maxSifts && change >= siftTolerance && sifter.Sift(mode.Span, mode.Span) is { } next;
                sifts++
            )
            {
                change = next;
            }

            TensorPrimitives.Subtract(residual, mode.Span, residual);
            use(mode.AsSignal(rateHz));
        }
    }
}
