namespace Pcg.Studies;

/// <summary>The steps of Berraih et al., on bispectral features and the severity of heart disease.</summary>
public static class Berraih
{
    internal const string Name = "berraih";
    internal const double PaperRateHz = 8012,
        FrameSeconds = 256 / PaperRateHz;

    /// <summary>The 15 <see cref="FramedBispectralFeatures"/> at 2,000 Hz, so that data sets compare, and the energetic ratio in percent.</summary>
    public static FeatureSet Features { get; } = new BerraihFeatures(rateHz: 2000);

    /// <summary>The bispectrum averaged over half-overlapping frames of 32 ms, as the paper draws it, padded eightfold to be smooth.</summary>
    /// <exception cref="AnalysisException">The signal is shorter than a frame.</exception>
    public static Bispectrum BispectrumOf(Signal signal, double maxFrequencyHz = 400)
    {
        var at2000 = signal.Resample(2000);
        int size = at2000.IndexAt(FrameSeconds);
        return Bispectrum.Direct(
            [
                .. Enumerable
                    .Range(0, Math.Max(0, (2 * at2000.Length / size) - 1))
                    .Select(frame => at2000.Slice(frame * size / 2, size)),
            ],
            512,
            maxFrequencyHz
        );
    }

    /// <summary>Simulated hearts that are alike but for a systolic murmur, whose share of the energy is each of <paramref name="energyRatios"/>.</summary>
    public static Dataset RisingMurmur(IEnumerable<double> energyRatios, int seed = 0) =>
        new(
            KnownSources.Simulated,
            energyRatios.Select(ratio =>
                new HeartSimulator { Murmur = new(MurmurTiming.Systolic, MurmurShape.Diamond, ratio) }
                    .Run(seed)
                    .ToRecording($"simulated murmur of {Text.Rounded(100 * ratio)} %")
            )
        );

    /// <summary>Runs the whole paper, by default on <see cref="StudyData.Find"/>.</summary>
    public static StudyResult Reproduce(StudyData? data = null, RunOptions? options = null) =>
        BerraihStudy.Run(data ?? StudyData.Find(), options ?? new());
}
