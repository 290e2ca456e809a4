using Pcg.Learning;
using static Pcg.Charts.Blocks;

namespace Pcg.Charts;

/// <summary>The page of one recording.</summary>
public static class AnalysisPage
{
    /// <summary>What is played, and what the spectrogram shows, so that an hour's page stays small.</summary>
    private const double PlayedSeconds = 60,
        DetailSeconds = 20;

    /// <summary>The text of the page: the verdict, the sound, and figures of its beats and spectra.</summary>
    /// <param name="recording">Its name, and the warnings about its file.</param>
    /// <param name="analysis">Its beats and quality.</param>
    /// <param name="prediction">What <see cref="Model.Shipped"/> says of it.</param>
    /// <param name="chartScripts">As for <see cref="HtmlPage.Of"/>.</param>
    public static string Of(
        Recording recording,
        HeartAnalysis analysis,
        Prediction prediction,
        SafeHtml? chartScripts = null
    ) =>
        HtmlPage.Of(
            recording.Name,
            SafeHtml.Of(
                $"""
                {(recording.IsSimulated ? Notice("Simulated data.", "This is not a real heart.") : SafeHtml.Empty)}
                <h1>{recording.Name}</h1>
                <p class="quiet">{analysis.Signal.ToString()}. For research and teaching, not diagnosis.</p>
                {recording.Warnings.Select(warning => Notice("About the file:", warning))}
                {Summary(analysis, prediction)}
                {Figures(analysis)}
                <p class="quiet">PCG Workbench {Workbench.Version}</p>
                """
            ),
            chartScripts
        );

    /// <summary>The verdict and the numbers.</summary>
    public static SafeHtml Summary(HeartAnalysis analysis, Prediction prediction)
    {
        static string Milliseconds(double? seconds) =>
            seconds is { } value ? $"{Text.Number(1000 * value, "F0")} ms" : "–";

        string?[][] beats = analysis.Summary is not { } summary
            ? []
            :
            [
                [
                    "Heart rate",
                    $"{Text.Number(analysis.HeartRateBpm ?? 0, "F1")} a minute",
                    $"From {Text.Count(summary.Count, "whole beat")}, whose lengths have a standard deviation of {Milliseconds(summary.CycleDeviationSeconds)}",
                ],
                [
                    "S1 and systole",
                    $"{Milliseconds(summary.S1Seconds)}, {Milliseconds(summary.SystoleSeconds)}",
                    "The median lengths of these two intervals",
                ],
                [
                    "S2 and diastole",
                    $"{Milliseconds(summary.S2Seconds)}, {Milliseconds(summary.DiastoleSeconds)}",
                    "The median lengths of these two intervals",
                ],
                [
                    "Murmur energy ratio",
                    $"{Text.Number(100 * summary.MurmurEnergyRatio, "F1")} %",
                    "The share of the energy that lies outside S1 and S2. Noise counts too.",
                ],
            ];
        string?[] model =
        [
            "The model's verdict",
            prediction.ProbabilityAbnormal is { } p
                ? $"{prediction.Verdict}, p = {Text.Number(p, "F2")}"
                : prediction.Verdict,
            $"It says abnormal above {Text.Number(Model.Shipped.Threshold, "F2")}. It is often wrong, above all on a device that it has not met, and is no diagnosis.",
        ];
        return SafeHtml.Join(
            analysis.Quality.Reason is { } reason
                ? Notice("Unsure:", $"{reason}. Do not rely on the numbers below.")
                : SafeHtml.Empty,
            Table(
                ["Measure", "Value", "Meaning"],
                [
                    [
                        "Quality",
                        Text.Number(analysis.Quality.Score, "F2"),
                        $"From 0 to 1; below {Text.Number(SignalQuality.LeastUsableScore)} the verdict is unsure",
                    ],
                    model,
                    .. beats,
                ]
            )
        );
    }

    private static IEnumerable<SafeHtml> Figures(HeartAnalysis analysis)
    {
        var signal = analysis.Signal;
        string First(double seconds) => signal.DurationSeconds > seconds ? $"The first {Text.Number(seconds)} s. " : "";
        var played = signal.Between(0, PlayedSeconds);
        yield return SafeHtml.Of(
            $"""{AudioTag.Of(played.Resample(AudioTag.LowestRateHz))}<p class="quiet">{First(PlayedSeconds)}Heart sounds are deep: use headphones.</p>"""
        );
        yield return Captioned(
            analysis.Plot().WithTitle("Waveform"),
            "Systole runs from S1 to S2, and diastole from S2 to the next S1. Drag to zoom."
        );
        if (signal.DurationSeconds >= 0.2 && !signal.IsConstant)
        {
            yield return Captioned(
                Spectrogram.Of(signal.Between(0, DetailSeconds).Resample(2000), 0.064, 0.02).Plot(maxFrequencyHz: 800),
                $"{First(DetailSeconds)}A murmur fills the space between the sounds, often above 100 Hz."
            );
        }

        if (analysis.Summary is not { } summary)
            yield break;

        yield return Captioned(
            analysis.Beats.Plot(),
            "The rate that each beat alone would give, and how sure the segmenter is of it."
        );
        yield return Captioned(summary.Plot(), "From the start of S1, at 25 to 400 Hz.");

        // The modes are of the stretch around the surest beat, since the start of a recording is often handling noise.
        double start = Math.Max(0, analysis.Beats.Cycles.MaxBy(cycle => cycle.Confidence)!.StartSeconds - 0.5);
        var (stretch, beats) = (
            signal.Between(start, start + DetailSeconds).Resample(2000).LowPass(150, order: 10),
            analysis.Beats.Since(start)
        );
        var modes = Emd.Decompose(stretch, maxModes: 4);
        yield return Captioned(
            modes.Plot(beats, seconds: 3),
            $"Three seconds from {Text.Number(start, "F1")} s on, below 150 Hz, split into oscillations from the fastest down."
        );
        var bispectra = (
            from sound in (HeartState[])[HeartState.S1, HeartState.S2]
            let frames = beats.Frames(stretch, sound, 0.128)
            where frames.Count > 0
            select ($"{sound}", Bispectrum.Direct(frames, maxFrequencyHz: 150))
        ).ToArray();
        if (bispectra.Length > 0)
        {
            yield return Captioned(
                bispectra.Plot(),
                $"Averaged over the sounds of up to {Text.Number(DetailSeconds)} s from there. Bright where two frequencies keep in step with their sum."
            );
        }
    }
}
