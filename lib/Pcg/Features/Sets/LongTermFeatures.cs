namespace Pcg;

/// <summary>For each band, from Hann windows of 256 ms: the median decibels against the whole recording's, and how far the loudest and softest tenths lie from that.</summary>
internal sealed class LongTermFeatures()
    : CachedFeatureSet(
        "spectrum",
        [
            .. from measure in (string[])["median", "above", "below"]
            from band in Bands
            select $"{measure}_{(band.Start.Value + band.End.Value - 1) * 2000 / 1024}hz",
            "level",
            "skewness",
            "kurtosis",
        ]
    )
{
    /// <summary>Runs of bins of 3.9 Hz.</summary>
    private static readonly Range[] Bands =
    [
        .. (
            (int[])
                [
                    1,
                    2,
                    3,
                    4,
                    5,
                    6,
                    7,
                    8,
                    10,
                    12,
                    14,
                    17,
                    20,
                    24,
                    29,
                    35,
                    42,
                    50,
                    60,
                    72,
                    86,
                    102,
                    120,
                    140,
                    162,
                    186,
                    210,
                    234,
                    256,
                ]
        )
            is var edges
            ? edges.Zip(edges.Skip(1), (start, end) => start..end)
            : [],
    ];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var signal = input.AudibleSignal.Resample(BeatSpectra.RateHz);
        var moments = Moments.Of(signal.Samples);
        var centred = Signal.Own(Array.ConvertAll(signal.ToArray(), sample => sample - moments.Mean), signal.RateHz);
        var spectrogram = Spectrogram.Of(centred, windowSeconds: 0.256, hopSeconds: 0.064);
        double[][] quantiles =
        [
            .. Bands.Select(band =>
            {
                double[] energies =
                [
                    .. Enumerable.Range(0, spectrogram.FrameCount).Select(frame => Sums.Of(spectrogram[frame][band])),
                ];
                return ((double[])[0.5, 0.9, 0.1])
                    .Select(share =>
                        10 * Math.Log10(1e-14 + (Quantiles.Of(energies, share) / moments.PopulationVariance))
                    )
                    .ToArray();
            }),
        ];
        return
        [
            .. quantiles.Select(band => band[0]),
            .. quantiles.Select(band => band[1] - band[0]),
            .. quantiles.Select(band => band[0] - band[2]),
            10 * Math.Log10(moments.PopulationVariance),
            moments.Skewness,
            moments.ExcessKurtosis,
        ];
    }
}
