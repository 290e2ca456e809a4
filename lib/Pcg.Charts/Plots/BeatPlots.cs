namespace Pcg.Charts;

/// <summary>Figures of beats and of how well they were found.</summary>
public static class BeatPlots
{
    /// <summary>Each whole beat's rate against time, above its confidence if it has one.</summary>
    public static Figure Plot(this Segmentation beats)
    {
        bool confident = beats.Cycles.Any(cycle => cycle.Confidence.HasValue);
        var canvas = new Canvas("Beat by beat", rows: confident ? 2 : 1, panelHeight: 110, rowGap: 20);
        canvas
            .Panel(
                confident ? null : "Time (s)",
                "Beats a minute",
                x: new { showticklabels = !confident },
                y: new { rangemode = "tozero" }
            )
            .Points(
                null,
                [
                    .. beats
                        .Cycles.Where(cycle => cycle.DurationSeconds > 0)
                        .Select(cycle => (cycle.StartSeconds, 60 / cycle.DurationSeconds, "")),
                ],
                Palette.Blue,
                size: 6
            );
        if (confident)
        {
            canvas
                .Panel("Time (s)", "Confidence", row: 1, x: new { matches = "x" }, y: new { range = new[] { 0, 1.08 } })
                .Points(
                    null,
                    [.. beats.Cycles.Select(cycle => (cycle.StartSeconds, cycle.Confidence ?? 0, ""))],
                    Palette.Green,
                    size: 6
                );
        }

        return canvas.ToFigure();
    }

    /// <summary>The average beat's envelope, with the usual S1 and S2 shaded.</summary>
    public static Figure Plot(this BeatSummary beats)
    {
        double s2 = beats.S1Seconds + beats.SystoleSeconds;
        return beats
            .AverageBeat.Plot(
                new Segmentation([new(HeartState.S1, 0, beats.S1Seconds), new(HeartState.S2, s2, s2 + beats.S2Seconds)])
            )
            .WithTitle($"Average beat: the median envelope of {Text.Count(beats.Count, "beat")}");
    }

    /// <summary>The waveform with the states that were found.</summary>
    public static Figure Plot(this HeartAnalysis analysis, double? seconds = null) =>
        analysis.Signal.Plot(analysis.Beats, seconds).WithTitle(analysis.ToString());
}
