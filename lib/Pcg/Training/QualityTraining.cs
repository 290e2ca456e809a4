namespace Pcg.Learning;

/// <summary>Fits <see cref="SignalQuality"/>'s score to the publishers' noisy flag.</summary>
internal static class QualityTraining
{
    /// <summary>The share of the clean training records that the threshold turns away.</summary>
    private const double Refused = 0.01;

    public static LogisticModel Run(IReadOnlyList<Recording> data, Segmenter segmenter, RunOptions options)
    {
        var rows = options
            .Map("Judging quality", data, recording =>
                recording.Signal is var signal && segmenter.Segment(signal) is { Cycles.Count: > 0 } beats
                    ? (
                        Features: SignalQuality.Evidence(signal, beats),
                        Positive: recording.IsNoisy != true,
                        Weight: 1.0
                    )
                    : default
            )
            .Where(row => row.Features is not null)
            .ToArray();
        var model = LogisticModel.Fit(rows, ridge: 1);
        double threshold = Quantiles.Of(
            rows.Where(row => row.Positive).Select(row => model.LogOdds(row.Features)),
            Refused
        );
        return new LogisticModel([model.Weights[0] - threshold, .. model.Weights[1..]]);
    }
}
