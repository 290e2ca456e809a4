using System.Numerics.Tensors;

namespace Pcg;

/// <summary>Empirical mode decomposition (Huang et al., 1998), with the rules of MATLAB's <c>emd</c>.</summary>
public static class Emd
{
    /// <summary>MATLAB's MaxEnergyRatio of 20 dB, which it applies to norms: stop once ‖x‖ &gt; 100 ‖residual‖.</summary>
    private const double MaxNormRatio = 100;

    /// <summary>Splits a signal into modes, fastest first, and a residual. Together they sum to the signal.</summary>
    /// <param name="signal">Any signal. One without an extremum, such as silence, has no modes.</param>
    /// <param name="maxModes">Stop after this many. Earlier modes do not depend on it.</param>
    /// <param name="siftTolerance">A mode is done after the first sift with ‖mean envelope‖² / ‖mode before it‖² below this.</param>
    /// <param name="maxSifts">A mode is done after this many sifts in any case.</param>
    public static ModeDecomposition Decompose(Signal signal, int maxModes = 10, double siftTolerance = 0.2, int maxSifts = 100)
    {
        Require.AtLeast(maxModes, 1);
        Require.AtLeast(maxSifts, 1);
        Require.InRange(siftTolerance, 0, 1);

        var modes = new List<Signal>();
        double[] residual = signal.ToArray();
        double signalNorm = Math.Sqrt(Sums.OfSquares(residual));
        using var sifter = new Sifter(signal.Length);
        while (modes.Count < maxModes && signalNorm <= MaxNormRatio * Math.Sqrt(Sums.OfSquares(residual)))
        {
            double[] mode = GC.AllocateUninitializedArray<double>(residual.Length);
            if (sifter.Sift(residual, mode) is not { } change)
                break;
            for (int sifts = 1; sifts < maxSifts && change >= siftTolerance && sifter.Sift(mode, mode) is { } next; sifts++)
                change = next;

            TensorPrimitives.Subtract(residual, mode, residual);
            modes.Add(Signal.Own(mode, signal.RateHz));
        }

        return new ModeDecomposition(signal, modes, Signal.Own(residual, signal.RateHz));
    }
}
