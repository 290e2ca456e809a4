namespace Pcg.Studies;

/// <summary>The paper's 72 features.</summary>
internal sealed class SavvidouFeatures()
    : BuiltInSet(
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

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var (beats, signal) = (input.Beats, input.AudibleSignal.Resample(Savvidou.RateHz));
        var modes = new List<Dictionary<HeartState, BispectralFeatures>>();
        HeartState[] marked = [.. Sounds.Where(sound => Savvidou.FramesOf(signal, beats, sound).Count > 0)];
        using (var residual = new RentedSamples(signal.Length))
        {
            Savvidou.Filter(signal.Samples, residual.Span);
            Emd.TakeModes(
                residual.Span,
                signal.RateHz,
                mode =>
                    modes.Add(
                        marked.ToDictionary(
                            sound => sound,
                            sound => BispectralFeatures.Of(Savvidou.BispectrumOf(mode, beats, sound))
                        )
                    ),
                Modes.Count
            );
        }

        foreach (var sound in Sounds)
        {
            if (!marked.Contains(sound))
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

    private static string Feature(HeartState sound, int mode, Measure measure) =>
        $"s{(sound == HeartState.S1 ? 1 : 2)}_imf{mode}_{measure.Key}";

    /// <summary>One of the nine, with its name in columns and its row in the paper's tables.</summary>
    internal sealed record Measure(string Key, string Title, Func<BispectralFeatures, double> Of)
    {
        /// <summary>The authors' version includes the row f2 = 0, which holds only round-off.</summary>
        public bool IsRoundOffInPaper => Key is "min" or "logdiag";
    }
}
