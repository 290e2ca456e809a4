namespace Pcg;

/// <summary>The <see cref="Complexity"/> of each state, at 1,000 Hz and from 25 to 400 Hz.</summary>
internal sealed class NonlinearFeatures(ComplexityOptions options)
    : OptionsSet<ComplexityOptions>("nonlinear", Describe(), options)
{
    /// <summary>
    /// Of a longer state only the middle is taken, so that the time stays linear in the recording's length.
    /// </summary>
    private const int MostSamples = 250;

    private static readonly Measure<Complexity>[] Measures =
    [
        new("sample_entropy", "Sample entropy", "nat", part => part.SampleEntropy)
        {
            Source = "Richman and Moorman 2000",
        },
        new("permutation_entropy", "Permutation entropy, from 0 to 1", "", part => part.PermutationEntropy)
        {
            Source = "Bandt and Pompe 2002",
        },
        new("spectral_entropy", "Spectral entropy, from 0 to 1", "", part => part.SpectralEntropy)
        {
            Source = "Inouye et al. 1991",
        },
        new("katz", "Katz's fractal dimension", "", part => part.KatzDimension) { Source = "Katz 1988" },
        new("higuchi", "Higuchi's fractal dimension", "", part => part.HiguchiDimension) { Source = "Higuchi 1988" },
        new("activity", "Hjorth's activity: the variance", "dB", part => 10 * Math.Log10(part.Activity)),
        new("mobility", "Hjorth's mobility", "Hz", part => part.MobilityHz),
        new("complexity", "Hjorth's complexity", "", part => part.HjorthComplexity),
        new("lyapunov", "Largest Lyapunov exponent", "1/s", part => part.LyapunovPerSecond)
        {
            Source = "Rosenstein et al. 1993",
        },
    ];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var beats = input.WholeBeatsOf(input.HeartBand);
        foreach (var state in HeartStates.All)
        {
            Complexity[] parts = [.. beats.Select(beat => Complexity.Of(MiddleOf(beat.SoundOf(state)), Options))];
            foreach (var measure in Measures)
                yield return measure.MedianOver(parts);
        }
    }

    protected override FeatureSet With(ComplexityOptions options) => new NonlinearFeatures(options);

    private static IEnumerable<FeatureColumn> Describe() =>
        HeartStates.All.SelectMany(state => Measures.Select(measure => measure.ColumnFor(state, "Hjorth 1970")));

    private static Signal MiddleOf(Signal part)
    {
        int length = Math.Min(MostSamples, part.Length);
        return part.Slice((part.Length - length) / 2, length);
    }
}
