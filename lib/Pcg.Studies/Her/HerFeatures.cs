namespace Pcg.Studies;

/// <summary>The paper's cycle spectra, of the recording as it is or over its standard deviation.</summary>
internal sealed class HerFeatures(bool scaled)
    : CachedFeatureSet(
        Her.Name,
        Layout.Select(feature => $"{(feature.Width == 1 ? "part" : "pair")}{feature.Part + 1}_{feature.Hz}hz"),
        $"{scaled}"
    )
{
    public const string NoBeatFits = "no whole beat is short enough for Her's transform, which takes 1.25 s";

    private const int RateHz = 2000,
        Tenths = 10,
        Points = 250;

    /// <summary>For each column: how many tenths it spans, the first of them, and its frequency.</summary>
    public static IReadOnlyList<(int Width, int Part, int Hz)> Layout { get; } =
    [
        .. from width in (int[])[1, 2]
        from part in Enumerable.Range(0, Tenths + 1 - width)
        from bin in Enumerable.Range(0, width * Points / 2)
        select (width, part, bin * RateHz / (width * Points)),
    ];

    public static double LevelOf(FeatureInput input) =>
        Math.Sqrt(Moments.Of(input.AudibleSignal.Samples).PopulationVariance);

    protected override IEnumerable<double?> Compute(FeatureInput input)
    {
        Signal[] beats =
        [
            .. input
                .Beats.BeatsOf(input.Signal.Resample(RateHz))
                .Select(beat => beat.Signal)
                .Where(beat => beat.Length <= Tenths * Points),
        ];
        double divisor = beats.Length * (scaled ? LevelOf(input) : 1);
        if (beats.Length == 0)
            throw new AnalysisException(NoBeatFits);

        // A transform of 250 points is every other bin of one of 500, and a pair's spectrum is its tenths' added with a delay.
        var sums = new double[Layout.Count];
        foreach (var beat in beats)
        {
            int[] edges = [.. Enumerable.Range(0, Tenths + 1).Select(part => part * beat.Length / Tenths)];
            var spectra = Enumerable
                .Range(0, Tenths)
                .Select(part => FourierTransform.Of(beat.Samples[edges[part]..edges[part + 1]], length: 2 * Points))
                .ToArray();
            for (int column = 0; column < sums.Length; column++)
            {
                var (width, part, hz) = Layout[column];
                int bin = hz * 2 * Points / RateHz;
                var value =
                    width == 1
                        ? spectra[part][bin]
                        : spectra[part][bin]
                            + (Delays[bin * (edges[part + 1] - edges[part]) % Delays.Length] * spectra[part + 1][bin]);
                sums[column] += Math.Sqrt((value.Real * value.Real) + (value.Imaginary * value.Imaginary));
            }
        }

        return sums.Select(sum => (double?)(sum / divisor));
    }

    private static System.Numerics.Complex[] Delays { get; } =
    [
        .. Enumerable
            .Range(0, 2 * Points)
            .Select(k => System.Numerics.Complex.FromPolarCoordinates(1, -Math.PI * k / Points)),
    ];
}
