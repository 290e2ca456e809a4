using System.Text.Json;

namespace Pcg;

/// <summary>Whether a recording holds a heart sound that is clear enough to use.</summary>
public sealed record SignalQuality
{
    internal const double Usable = 0.5;

    private const double ShortestSeconds = 1.5,
        LeastCoverage = 0.2;

    private SignalQuality(double score, string? reason) => (Score, Reason) = (score, reason);

    /// <summary>From 0 to 1: a logistic score of how sure the beats are, how far they stand out, and how much of the recording they fill.</summary>
    public double Score { get; }

    /// <summary>Why it is not usable; null if it is, which takes a score of at least 0.5.</summary>
    public string? Reason { get; }

    /// <summary>If not, any verdict on the recording is "unsure".</summary>
    public bool IsUsable => Reason is null;

    internal static LogisticModel ShippedModel =>
        field ??= new(JsonSerializer.Deserialize<double[]>(ShippedWeights.Read("quality.json"))!);

    internal static SignalQuality Of(Signal signal, Segmentation beats, LogisticModel model)
    {
        // A few seconds of beats are enough, however long the rest is.
        double heard = beats.Spans.Sum(span => span.DurationSeconds);
        string? hopeless = (signal.IsConstant, beats.HeartRateBpm) switch
        {
            _ when signal.DurationSeconds < ShortestSeconds =>
                $"the recording is too short: it lasts {Text.Rounded(signal.DurationSeconds, 2)} s",
            (true, _) => "the recording is silent",
            _ when heard < Math.Min(LeastCoverage * signal.DurationSeconds, 5) =>
                "no heart sound was found, only noise or other sounds",
            (_, var bpm) when !(heard >= 2 * 60 / bpm) =>
                "the heart sound is too short: fewer than two beats were found",
            _ => null,
        };
        double score = hopeless is null ? model.Probability(Evidence(signal, beats)) : 0;
        return new SignalQuality(
            score,
            hopeless ?? (score < Usable ? "the heart sound is too faint or too noisy to be followed" : null)
        );
    }

    /// <summary>The log of the segmenter's doubt; the mean log of a beat's louder sound over its quieter pause, which one murmur does not lower; and the share that has beats.</summary>
    internal static double[] Evidence(Signal signal, Segmentation beats)
    {
        double heard = beats.Spans.Sum(span => span.DurationSeconds),
            confidence = beats.Spans.Sum(span => span.DurationSeconds * span.Confidence ?? 0) / heard;
        double contrast = beats
            .BeatsOf(BeatSummary.Band(signal))
            .Select(beat =>
                Math.Clamp(
                    Math.Log(
                        (Math.Max(beat.S1.Rms, beat.S2.Rms) + double.Epsilon)
                            / (Math.Min(beat.Systole.Rms, beat.Diastole.Rms) + double.Epsilon)
                    ),
                    0,
                    4
                )
            )
            .DefaultIfEmpty()
            .Average();
        return [Math.Log(1.01 - confidence), contrast, heard / signal.DurationSeconds];
    }
}
