namespace Pcg;

/// <summary>The median over beats of each state's energy in each band.</summary>
internal sealed class BandFeatures()
    : CachedFeatureSet(
        "bands",
        from state in BeatSpectra.States
        from band in EachBand
        select $"{state.Name}_{BeatSpectra.NameOf(band)}"
    )
{
    public static IEnumerable<Range> EachBand =>
        Enumerable.Range(0, BeatSpectra.Bands).Select(band => band..(band + 1));

    protected internal override IEnumerable<double?> Compute(FeatureInput input) =>
        from state in BeatSpectra.States
        from band in EachBand
        select (double?)Quantiles.Median(BeatSpectra.Of(input).Decibels(state.Parts, band));
}
