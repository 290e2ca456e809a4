namespace Pcg.Charts;

/// <summary>Figures of signals against time.</summary>
public static class SignalPlots
{
    private const string Time = "Time (s)",
        Amplitude = "Amplitude";

    /// <summary>The waveform, with S1 and S2 shaded if <paramref name="beats"/> are given.</summary>
    /// <param name="signal">What to draw.</param>
    /// <param name="beats">Its beats.</param>
    /// <param name="seconds">Draw only this much from the start.</param>
    public static Figure Plot(this Signal signal, Segmentation? beats = null, double? seconds = null) =>
        Stack(signal.ToString(), [(Amplitude, signal)], beats, seconds, panelHeight: 200);

    /// <summary>The waveform under the recording's name, with its reference beats.</summary>
    public static Figure Plot(this Recording recording, double? seconds = null) =>
        recording.Signal.Plot(recording.ReferenceBeats, seconds).WithTitle(recording.ToString());

    /// <summary>The signal above its modes and residual, each on its own scale.</summary>
    public static Figure Plot(this ModeDecomposition modes, Segmentation? beats = null, double? seconds = null) =>
        Stack(
            "Empirical modes (amplitude)",
            [
                ("Signal", modes.Signal),
                .. modes.Modes.Select((mode, i) => ($"IMF {i + 1}", mode)),
                ("Residual", modes.Residual),
            ],
            beats,
            seconds,
            panelHeight: 66
        );

    /// <summary>The impulse response, the input, and their convolution over the signal.</summary>
    public static Figure Plot(this Deconvolution parts)
    {
        var canvas = new Canvas(
            $"Deconvolution with a lifter of {parts.LifterLength}: NRMSE {Text.Rounded(parts.Nrmse, 3)}",
            rows: 3,
            panelHeight: 130,
            rowGap: 55
        );
        var response = parts.ImpulseResponse;
        double reach = Math.Min(response.DurationSeconds / 2, Math.Max(0.1, 3 * parts.LifterLength / response.RateHz));
        canvas
            .Panel("Lag (s)", "Impulse response", x: new { range = new[] { -reach, reach } })
            .Line(response, Palette.Green, startSeconds: -(response.Length / 2) / response.RateHz);
        canvas.Panel(Time, "Input", row: 1).Line(parts.Input, Palette.Purple);
        var both = canvas.Panel(Time, Amplitude, row: 2, x: new { matches = "x2" });
        both.Line(parts.Signal, Palette.Blue, "Signal");
        both.Line(parts.Reconstruction, Palette.Vermilion, "Reconstruction");
        return canvas.ToFigure();
    }

    /// <summary>Named signals one below the other, each beside its magnitude spectrum.</summary>
    public static Figure PlotWithSpectra(
        this IEnumerable<(string Name, Signal Signal)> signals,
        double seconds = double.MaxValue
    )
    {
        var stages = signals.ToArray();
        var canvas = new Canvas(
            "Signals and their spectra",
            Require.AtLeast(stages.Length, 1),
            2,
            panelHeight: 95,
            rowGap: 45
        );
        foreach (var (row, (name, signal)) in stages.Index())
        {
            bool last = row == stages.Length - 1;
            var waveform = canvas.Panel(last ? Time : null, Amplitude, row, x: new { matches = row > 0 ? "x" : null });
            waveform.Heading(name);
            waveform.Line(signal.Between(0, Math.Min(seconds, signal.DurationSeconds)), Palette.Ink);
            var spectrum = Spectrum.Of(signal);
            canvas
                .Panel(last ? "Frequency (Hz)" : null, "Magnitude", row, 1, x: new { matches = row > 0 ? "x2" : null })
                .Line(spectrum.Magnitudes, 0, spectrum.BinHz, Palette.Blue);
        }

        return canvas.ToFigure();
    }

    private static Figure Stack(
        string title,
        IReadOnlyList<(string Name, Signal Signal)> signals,
        Segmentation? beats,
        double? seconds,
        int panelHeight
    )
    {
        double end = Math.Min(
            Require.Positive(seconds ?? double.MaxValue, nameof(seconds)),
            signals[0].Signal.DurationSeconds
        );
        var canvas = new Canvas(title, signals.Count, panelHeight: panelHeight, rowGap: 14);
        foreach (var (row, (name, signal)) in signals.Index())
        {
            bool last = row == signals.Count - 1;
            canvas
                .Panel(
                    last ? Time : null,
                    name,
                    row,
                    x: new
                    {
                        matches = row > 0 ? "x" : null,
                        showticklabels = last,
                        range = new[] { 0, end },
                    },
                    y: new { nticks = 2 + (panelHeight / 30), tickfont = new { size = 10 } }
                )
                .Line(signal.Between(0, end), row == 0 ? Palette.Ink : Palette.Blue);
        }

        foreach (var (state, colour) in new[] { (HeartState.S1, Palette.Orange), (HeartState.S2, Palette.Sky) })
        {
            string path = string.Concat(
                (beats?.Spans ?? [])
                    .Where(span => span.State == state && span.StartSeconds < end)
                    .Select(span =>
                        $"M{Text.Number(span.StartSeconds, "0.####")},0V1H{Text.Number(span.EndSeconds, "0.####")}V0Z"
                    )
            );
            if (path != "")
            {
                canvas.AddShape(
                    new
                    {
                        type = "path",
                        path,
                        yref = "paper",
                        fillcolor = colour,
                        opacity = 0.25,
                        line = new { width = 0 },
                        layer = "below",
                        showlegend = true,
                        name = $"{state}",
                    }
                );
            }
        }

        return canvas.ToFigure();
    }
}
