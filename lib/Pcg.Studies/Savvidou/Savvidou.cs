using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>The steps of Savvidou et al., "Automatic heart sounds analysis using Empirical Mode Decomposition and Higher-Order Spectra".</summary>
public static class Savvidou
{
    internal const string Name = "savvidou";
    internal const double RateHz = 2000,
        CutoffHz = 150,
        ShortestPeriodSeconds = 0.35;

    /// <summary>Clean records that are not in the authors' results. The paper does not name them.</summary>
    private static readonly string[] LeftOutByAuthors =
    [
        "e00011",
        "e00873",
        "e01012",
        "e01463",
        "e01814",
        "f0043",
        "f0070",
    ];

    private static readonly IirFilter LowPass = Butterworth.LowPass(CutoffHz, order: 10, RateHz);

    /// <summary>The nine <see cref="BispectralFeatures"/> of S1 and of S2 in each of the first four modes: 72 in all.</summary>
    public static FeatureSet Features { get; } = new SavvidouFeatures();

    /// <summary>The records that the paper used: those with a label that are not noisy, less seven more. Of PhysioNet 2016, 2,867.</summary>
    public static Dataset Records(Dataset data) =>
        data.Where(recording =>
            recording is { Label: not null, IsNoisy: not true } && !LeftOutByAuthors.Contains(recording.Name)
        );

    /// <summary>At 2,000 Hz: a median of 3, then a Butterworth low-pass of order 10 at 150 Hz, once forwards.</summary>
    public static Signal Filter(Signal signal) => LowPass.Apply(signal.Resample(RateHz).Median(3));

    /// <summary>The bispectrum up to 150 Hz, averaged over 140 ms from each S1 or 110 ms from each S2.</summary>
    /// <param name="mode">A mode of the filtered signal.</param>
    /// <param name="beats">The recording's beats.</param>
    /// <param name="sound">S1 or S2.</param>
    /// <exception cref="AnalysisException">The signal holds no whole frame of that sound.</exception>
    public static Bispectrum BispectrumOf(Signal mode, Segmentation beats, HeartState sound)
    {
        var frames = FramesOf(mode, beats, sound);
        return frames.Count > 0 ? BispectrumOf(frames) : throw NoFrames(sound);
    }

    /// <summary>The real cepstrum of the first three beats.</summary>
    /// <exception cref="AnalysisException">There are fewer.</exception>
    public static RealCepstrum CepstrumOf(Signal filtered, Segmentation beats) =>
        RealCepstrum.Of(ThreeBeats(filtered, beats, first: 0));

    /// <summary>The paper's "pitch": the heart's period, as the highest peak from 0.35 s on. It is one sample long, as the authors counted from 1.</summary>
    public static double? PitchSeconds(RealCepstrum cepstrum) =>
        cepstrum.HighestPeakSeconds(ShortestPeriodSeconds) is { } peak
            ? (cepstrum.Coefficients.IndexAt(peak) + 1) / cepstrum.Coefficients.RateHz
            : null;

    /// <summary>Deconvolves the second to fourth beat with lifters of 50, 60 … 1,000. The paper takes the one of least NRMSE.</summary>
    /// <exception cref="AnalysisException">There are too few beats.</exception>
    public static IReadOnlyList<Deconvolution> Deconvolutions(
        Signal filtered,
        Segmentation beats,
        Lifter lifter = Lifter.Rectangular
    )
    {
        var cepstrum = ComplexCepstrum.Of(ThreeBeats(filtered, beats, first: 1));
        return
        [
            .. Enumerable
                .Range(5, 96)
                .Select(tens => 10 * tens)
                .Where(n => 2 * n <= cepstrum.Coefficients.Length)
                .Select(n => cepstrum.Deconvolve(n, lifter)),
        ];
    }

    /// <summary>SMOTEENN and boosted trees, tuned over the four settings that the paper names. It gives no values for them, so these are ours.</summary>
    public static Tuning Learner(BoostingEngine? engine = null) =>
        new Tuning(
            from booster in Enum.GetValues<Booster>()
            from subsample in (double[])[0.7, 1]
            from shape in ((int Depth, TreeGrowth Growth)[])
                [(4, TreeGrowth.ByDepth), (8, TreeGrowth.ByDepth), (8, TreeGrowth.ByGain)]
            select new BoostedTrees(
                new()
                {
                    Booster = booster,
                    Subsample = subsample,
                    MaxDepth = shape.Depth,
                    Growth = shape.Growth,
                },
                engine
            )
        ).After(new SmoteEnn());

    /// <summary>Runs the whole paper, by default on <see cref="StudyData.Find"/>. It takes a few minutes.</summary>
    public static StudyResult Reproduce(
        StudyData? data = null,
        BoostingEngine? engine = null,
        RunOptions? options = null
    ) => SavvidouStudy.Run(data ?? StudyData.Find(), engine ?? BoostingEngine.Default, options ?? new());

    /// <summary>From one S1 onset to the third after it, inclusive.</summary>
    private static Signal ThreeBeats(Signal signal, Segmentation beats, int first)
    {
        int[] onsets =
        [
            .. beats.OnsetsSeconds(HeartState.S1).Select(signal.IndexAt).Where(index => index < signal.Length),
        ];
        return
            onsets.Length > first + 3
            && signal.Slice(onsets[first], onsets[first + 3] - onsets[first] + 1)
                is { DurationSeconds: > 2 * ShortestPeriodSeconds } part
            ? part
            : throw new AnalysisException(
                $"the cepstrum needs {first + 4} S1 onsets, the last four over at least 0.7 s, and there are {onsets.Length}"
            );
    }

    internal static IReadOnlyList<Signal> FramesOf(Signal signal, Segmentation beats, HeartState sound) =>
        beats.Frames(
            signal.Resample(RateHz),
            sound,
            sound switch
            {
                HeartState.S1 => 0.14,
                HeartState.S2 => 0.11,
                _ => throw new ArgumentOutOfRangeException(nameof(sound), $"sound must be S1 or S2, but is {sound}."),
            }
        );

    internal static AnalysisException NoFrames(HeartState sound) =>
        new($"no beats: no whole {sound} lies within the recording");

    /// <summary>The authors stopped at bin 37, one short of the last below 150 Hz.</summary>
    internal static Bispectrum BispectrumOf(IReadOnlyList<Signal> frames) =>
        Bispectrum.Direct(frames, fftLength: 512, maxFrequencyHz: 145);
}
