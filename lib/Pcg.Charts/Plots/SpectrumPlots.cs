namespace Pcg.Charts;

/// <summary>Figures of filters, spectra and cepstra.</summary>
public static class SpectrumPlots
{
    /// <summary>The gain in decibels up to half the rate, down to −100 dB.</summary>
    public static Figure Plot(this IirFilter filter)
    {
        const int Steps = 1000;
        double stepHz = filter.RateHz / 2 / Steps;
        var canvas = new Canvas("Frequency response", panelHeight: 200);
        canvas
            .Panel("Frequency (Hz)", "Gain (dB)", y: new { range = new[] { -100, 5 } })
            .Line(
                [
                    .. Enumerable
                        .Range(0, Steps + 1)
                        .Select(i => 20 * Math.Log10(Math.Max(filter.GainAt(i * stepHz), 1e-6))),
                ],
                0,
                stepHz,
                Palette.Blue,
                width: 2
            );
        return canvas.ToFigure();
    }

    /// <summary>The magnitude spectrum beside the cumulative power, with the median and roll-off frequencies marked.</summary>
    public static Figure Plot(this Spectrum spectrum, double maxFrequencyHz = 1000)
    {
        int bins = (int)Math.Min(spectrum.Magnitudes.Length, (Require.Positive(maxFrequencyHz) / spectrum.BinHz) + 1);
        var canvas = new Canvas("Spectrum", columns: 2, panelHeight: 200);
        canvas.Panel("Frequency (Hz)", "Magnitude").Line(spectrum.Magnitudes[..bins], 0, spectrum.BinHz, Palette.Blue);
        var cumulative = canvas.Panel("Frequency (Hz)", "Share of the power", column: 1, x: new { matches = "x" });
        cumulative.Line(spectrum.CumulativePower[..bins], 0, spectrum.BinHz, Palette.Green, width: 2);
        if (spectrum.MedianHz <= maxFrequencyHz)
        {
            cumulative.Points(
                $"Median, {Text.Rounded(spectrum.MedianHz, 3)} Hz",
                [(spectrum.MedianHz, 0.5, "")],
                Palette.Vermilion
            );
        }

        if (spectrum.RollOffHz() <= maxFrequencyHz)
        {
            cumulative.Points(
                $"Roll-off, {Text.Rounded(spectrum.RollOffHz(), 3)} Hz",
                [(spectrum.RollOffHz(), 0.95, "")],
                Palette.Purple,
                "diamond"
            );
        }

        return canvas.ToFigure();
    }

    /// <summary>The power in decibels below its peak, down to −60 dB.</summary>
    public static Figure Plot(this Spectrogram spectrogram, double maxFrequencyHz = 1000)
    {
        var frames = Enumerable.Range(0, spectrogram.FrameCount);
        int bins = (int)Math.Min(spectrogram.BinCount, (Require.Positive(maxFrequencyHz) / spectrogram.BinHz) + 2);

        // The first two bins hold any offset, which must not set the scale.
        double peak = Math.Max(
            frames.Max(frame => spectrogram[frame][Math.Min(2, bins - 1)..bins].ToArray().Max()),
            double.Epsilon
        );
        var canvas = new Canvas("Spectrogram", panelHeight: 220);
        canvas
            .Panel("Time (s)", "Frequency (Hz)")
            .Decibels(
                Enumerable.Range(0, bins).Select(bin => frames.Select(frame => spectrogram[frame][bin]).ToArray()),
                peak,
                floor: -60,
                spectrogram.StartSeconds,
                spectrogram.HopSeconds,
                spectrogram.BinHz
            );
        return canvas.ToFigure();
    }

    /// <summary>The first half of the cepstrum from <paramref name="minSeconds"/> on, with its highest peak there marked.</summary>
    public static Figure Plot(this RealCepstrum cepstrum, double minSeconds = 0)
    {
        var c = cepstrum.Coefficients;
        var canvas = new Canvas("Real cepstrum", panelHeight: 220);
        var panel = canvas.Panel("Quefrency (s)", "Coefficient");
        panel.Line(
            c.Between(Require.InRange(minSeconds, 0, c.DurationSeconds / 2), (c.DurationSeconds / 2) + (1 / c.RateHz)),
            Palette.Blue,
            startSeconds: c.IndexAt(minSeconds) / c.RateHz
        );
        if (cepstrum.HighestPeakSeconds(minSeconds) is { } peak)
            panel.Points($"Highest peak, {Text.Rounded(peak)} s", [(peak, c[c.IndexAt(peak)], "")], Palette.Vermilion);
        return canvas.ToFigure();
    }

    /// <summary>The error of each deconvolution against its lifter's length, with the least marked.</summary>
    public static Figure Plot(this IReadOnlyList<Deconvolution> search)
    {
        Require.AtLeast(search.Count, 1);
        var best = search.MinBy(parts => parts.Nrmse)!;
        var canvas = new Canvas("Reconstruction error by lifter", panelHeight: 200);
        var panel = canvas.Panel("Lifter length (samples)", "NRMSE");
        panel.Points(
            null,
            [.. search.Select(parts => ((double)parts.LifterLength, parts.Nrmse, ""))],
            Palette.Blue,
            size: 5
        );
        panel.Points(
            $"Least, at {best.LifterLength}",
            [(best.LifterLength, best.Nrmse, "")],
            Palette.Vermilion,
            "diamond",
            11
        );
        return canvas.ToFigure();
    }
}
