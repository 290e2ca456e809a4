namespace Pcg;

/// <summary>The median over beats of one state's decibels less another's, in each band.</summary>
internal sealed class ContrastFeatures()
    : CachedFeatureSet(
        "contrasts",
        from pair in Pairs
        from band in BandFeatures.EachBand
        select $"{BeatSpectra.States[pair.First].Name}-{BeatSpectra.States[pair.Second].Name}_{BeatSpectra.NameOf(band)}"
    )
{
    private static readonly (int First, int Second)[] Pairs = [(1, 3), (0, 3), (2, 3), (0, 2)];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        double[] Decibels(int state, Range band) =>
            BeatSpectra.Of(input).Decibels(BeatSpectra.States[state].Parts, band);
        return from pair in Pairs
            from band in BandFeatures.EachBand
            select (double?)
                Quantiles.Median(Decibels(pair.First, band).Zip(Decibels(pair.Second, band), (a, b) => a - b));
    }
}
