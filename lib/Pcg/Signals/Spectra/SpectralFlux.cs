namespace Pcg;

/// <summary>How fast a spectrum changes.</summary>
public static class SpectralFlux
{
    private const double Floor = 1e-10;

    /// <summary>The mean of (ln(|Xₘ| + ε) − ln(|Xₘ₋₁| + ε))² over all bins and all neighbouring frames, which have no window and do not overlap (Careena et al., equation 14).</summary>
    /// <exception cref="AnalysisException">The signal does not fill two frames.</exception>
    public static double Of(Signal signal, double frameSeconds)
    {
        int size = Math.Max(2, signal.IndexAt(Require.Positive(frameSeconds))),
            frames = signal.Length / size;
        if (frames < 2)
        {
            throw new AnalysisException(
                $"the recording is too short: flux needs two frames of {Text.Rounded(frameSeconds)} s"
            );
        }

        var fourier = new FourierPlan(size);
        double sum = 0;
        double[] previous = [];
        for (int frame = 0; frame < frames; frame++)
        {
            double[] logs = Array.ConvertAll(
                fourier.Spectrum(signal.Samples.Slice(frame * size, size))[..((size / 2) + 1)],
                value => Math.Log(value.Magnitude + Floor)
            );

            // The bins between 0 Hz and half the rate each stand for their mirror too.
            for (int k = 0; k < previous.Length; k++)
                sum += (k == 0 || 2 * k == size ? 1 : 2) * (logs[k] - previous[k]) * (logs[k] - previous[k]);
            previous = logs;
        }

        return sum / size / (frames - 1);
    }
}
