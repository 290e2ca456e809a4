namespace Pcg;

/// <summary>
/// Removes steady noise by keeping only what stands above it. Each level or mode has its own threshold, σ √(2 ln N) with
/// σ = median |x| / 0.6745, so the noise may have any colour. It suits sounds that come in bursts, and takes faint murmurs away too.
/// </summary>
public static class Denoising
{
    /// <summary>Zeroes the small details of Daubechies' 4 wavelet (Donoho and Johnstone, 1994). MATLAB: <c>wdenoise</c> with a hard universal threshold.</summary>
    public static Signal DenoiseByWavelets(this Signal signal, int levels = 5)
    {
        return WaveletDecomposition
            .Of(signal, levels)
            .WithDetails((details, _) => Large(details.ToArray()))
            .Reconstruct();

        static IEnumerable<double> Large(double[] details)
        {
            double threshold = Threshold(details);
            return details.Select(detail => Math.Abs(detail) > threshold ? detail : 0);
        }
    }

    /// <summary>Zeroes each half-wave of a mode whose peak is small, which leaves no step (Kopsinis and McLaughlin, 2009). The residual is kept.</summary>
    public static Signal DenoiseByEmd(this Signal signal, int maxModes = 5)
    {
        var parts = Emd.Decompose(signal, maxModes);
        double[] kept = parts.Residual.ToArray();
        foreach (double[] mode in parts.Modes.Select(mode => mode.ToArray()))
        {
            // Their constant: a half-wave's peak is not a single draw of the noise.
            double threshold = 0.7 * Threshold(mode);
            for (int start = 0, end = 0; start < mode.Length; start = end)
            {
                double peak = 0;
                for (; end < mode.Length && (mode[end] >= 0) == (mode[start] >= 0); end++)
                    peak = Math.Max(peak, Math.Abs(mode[end]));
                for (int i = start; i < end && peak > threshold; i++)
                    kept[i] += mode[i];
            }
        }

        return Signal.Own(kept, signal.RateHz);
    }

    private static double Threshold(double[] values) =>
        Quantiles.Median(values.Select(Math.Abs)) / 0.6745 * Math.Sqrt(2 * Math.Log(values.Length));
}
