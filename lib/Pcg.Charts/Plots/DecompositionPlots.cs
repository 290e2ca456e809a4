namespace Pcg.Charts;

/// <summary>Figures of what is made from modes and wavelets.</summary>
public static class DecompositionPlots
{
    private const int Steps = 400,
        Bins = 80;

    /// <summary>The modes' energy against time and instantaneous frequency, in decibels below its peak, down to −40 dB.</summary>
    public static Figure Plot(this HilbertSpectrum spectrum, double maxFrequencyHz = 200)
    {
        int steps = Math.Min(Steps, spectrum.Signal.Length);
        double stepSeconds = spectrum.Signal.DurationSeconds / steps,
            binHz = Require.Positive(maxFrequencyHz) / Bins;
        double[][] energy = spectrum.EnergyGrid(steps, Bins + 1, binHz);
        var canvas = new Canvas("Hilbert–Huang spectrum", panelHeight: 240);
        canvas
            .Panel("Time (s)", "Frequency (Hz)")
            .Decibels(
                energy,
                Math.Max(energy.Max(row => row.Max()), double.Epsilon),
                floor: -40,
                stepSeconds / 2,
                stepSeconds,
                binHz
            );
        return canvas.ToFigure();
    }

    /// <summary>A signal over another of the same time, such as a denoised one over its original.</summary>
    public static Figure PlotOver(
        this Signal signal,
        Signal original,
        string name = "Denoised",
        string originalName = "Original"
    )
    {
        var canvas = new Canvas($"{name} over {originalName.ToLowerInvariant()}", panelHeight: 200);
        var panel = canvas.Panel("Time (s)", "Amplitude");
        panel.Line(original, Palette.Sky, originalName);
        panel.Line(signal, Palette.Ink, name);
        return canvas.ToFigure();
    }
}
