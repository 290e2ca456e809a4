namespace Pcg;

/// <summary>
/// The orthonormal DCT-II of the natural log of 20 triangular bands, evenly spaced from 20 to 900 Hz in mel = 2595 log₁₀(1 + f / 700),
/// in Hann windows of 32 ms every 16 ms (Davis and Mermelstein, 1980).
/// </summary>
internal sealed class MfccFeatures()
    : CachedFeatureSet(
        "mfcc",
        from statistic in (string[])["mean", "sd"]
        from k in Enumerable.Range(0, Count)
        select $"{statistic}_{k}"
    )
{
    private const int Count = 13,
        Bands = 20,
        Bins = 33;

    private static readonly double[] CornersHz =
    [
        .. Enumerable.Range(0, Bands + 2).Select(i => (720 * Math.Pow(1600.0 / 720, i / (Bands + 1.0))) - 700),
    ];

    private static readonly double[][] Triangles =
    [
        .. Enumerable
            .Range(0, Bands)
            .Select(band =>
                Enumerable
                    .Range(0, Bins)
                    .Select(bin => bin * 1000.0 / (Bins - 1))
                    .Select(hz =>
                        Math.Max(
                            0,
                            Math.Min(
                                (hz - CornersHz[band]) / (CornersHz[band + 1] - CornersHz[band]),
                                (CornersHz[band + 2] - hz) / (CornersHz[band + 2] - CornersHz[band + 1])
                            )
                        )
                    )
                    .ToArray()
            ),
    ];

    private static readonly double[][] Cosines =
    [
        .. Enumerable
            .Range(0, Count)
            .Select(k =>
                Enumerable
                    .Range(0, Bands)
                    .Select(band =>
                        Math.Sqrt((k == 0 ? 1.0 : 2) / Bands) * Math.Cos(Math.PI * k * (band + 0.5) / Bands)
                    )
                    .ToArray()
            ),
    ];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var signal = input.AudibleSignal.Resample(BeatSpectra.RateHz);
        var spectrogram = Spectrogram.Of(signal, windowSeconds: 0.032, hopSeconds: 0.016);
        double floor = 1e-12 * signal.Rms * signal.Rms;
        double[][] coefficients = [.. Cosines.Select(_ => new double[spectrogram.FrameCount])];
        var logs = new double[Bands];
        for (int frame = 0; frame < spectrogram.FrameCount; frame++)
        {
            for (int band = 0; band < Bands; band++)
                logs[band] = Math.Log(floor + Sums.Dot(Triangles[band], spectrogram[frame]));
            for (int k = 0; k < Count; k++)
                coefficients[k][frame] = Sums.Dot(Cosines[k], logs);
        }

        Moments[] moments = [.. coefficients.Select(course => Moments.Of(course))];
        return
        [
            .. moments.Select(moment => moment.Mean),
            .. moments.Select(moment => Math.Sqrt(moment.PopulationVariance)),
        ];
    }
}
