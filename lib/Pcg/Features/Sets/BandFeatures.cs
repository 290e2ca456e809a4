namespace Pcg;

/// <summary>The median over beats of each state's energy in each band.</summary>
internal sealed class BandFeatures() : CachedFeatureSet("bands", Describe())
{
    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        var spectra = BeatSpectra.Of(input);
        foreach (var state in HeartStates.All)
        {
            foreach (var band in BeatSpectra.SingleBands)
                yield return Quantiles.Median(spectra.Decibels(state, band));
        }
    }

    private static IEnumerable<FeatureColumn> Describe()
    {
        foreach (var state in HeartStates.All)
        {
            foreach (var band in BeatSpectra.SingleBands)
            {
                string meaning = $"Energy of {state.Word()} {BeatSpectra.Describe(band)}; median over beats";
                yield return new($"{state.ColumnWord()}_{BeatSpectra.NameOf(band)}", meaning, "dB", Sources.Ours);
            }
        }
    }
}
