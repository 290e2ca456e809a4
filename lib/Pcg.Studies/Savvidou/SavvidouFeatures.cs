namespace Pcg.Studies;

/// <summary>The paper's 72 features.</summary>
internal sealed class SavvidouFeatures()
    : CachedFeatureSet(
        Savvidou.Name,
        from sound in Sounds
        from mode in Modes
        from measure in Measures
        select Feature(sound, mode, measure)
    )
{
    public static IReadOnlyList<HeartState> Sounds { get; } = [HeartState.S1, HeartState.S2];

    public static IReadOnlyList<int> Modes { get; } = [1, 2, 3, 4];

    public static IReadOnlyList<Measure> Measures { get; } =
    [
        new("mean", "Mean", features => features.Mean),
        new("std", "Standard Deviation", features => features.StandardDeviation),
        new("min", "Minimum", features => features.Minimum),
        new("max", "Maximum", features => features.Maximum),
        new("skewness", "Skewness", features => features.Skewness),
        new("kurtosis", "Kurtosis", features => features.ExcessKurtosis),
        new("entropy1", "Bispectral Entropy", features => features.Entropy),
        new("entropy2", "Bispectral Squared Entropy", features => features.SquaredEntropy),
        new("logdiag", "Sum of log amplitudes", features => features.LogDiagonalSum),
    ];

    public static string Column(HeartState sound, int mode, Measure measure) =>
        $"{Savvidou.Name}_{Feature(sound, mode, measure)}";

    protected override IEnumerable<double?> Compute(FeatureInput input)
    {
        var beats = input.Beats;
        var filtered = Savvidou.Filter(input.AudibleSignal);
        var modes = Emd.MeasureModes(filtered, mode => MeasureSounds(mode, beats), Modes.Count);
        foreach (var sound in Sounds)
        {
            if (modes is [var first, ..] && !first.ContainsKey(sound))
                throw Savvidou.NoFrames(sound);

            foreach (int mode in Modes)
            {
                var features = mode <= modes.Count ? modes[mode - 1][sound] : null;
                foreach (var measure in Measures)
                    yield return features is null ? null : measure.Of(features);
            }
        }

        if (modes.Count < Modes.Count)
            throw new AnalysisException($"the signal has only {Text.Count(modes.Count, "mode")} of the 4 needed");
    }

    /// <summary>The features of each sound that has a whole frame in the mode.</summary>
    private static Dictionary<HeartState, BispectralFeatures> MeasureSounds(Signal mode, Segmentation beats)
    {
        var features = new Dictionary<HeartState, BispectralFeatures>();
        foreach (var sound in Sounds)
        {
            var frames = Savvidou.FramesOf(mode, beats, sound);
            if (frames.Count > 0)
                features[sound] = BispectralFeatures.Of(Savvidou.BispectrumOf(frames));
        }

        return features;
    }

    private static string Feature(HeartState sound, int mode, Measure measure) =>
        $"s{(sound == HeartState.S1 ? 1 : 2)}_imf{mode}_{measure.Key}";

    /// <summary>One of the nine, with its name in columns and its row in the paper's tables.</summary>
    internal sealed record Measure(string Key, string Title, Func<BispectralFeatures, double> Of)
    {
        /// <summary>The authors' version includes the row f2 = 0, which holds only round-off.</summary>
        public bool IsRoundOffInPaper => Key is "min" or "logdiag";
    }
}
