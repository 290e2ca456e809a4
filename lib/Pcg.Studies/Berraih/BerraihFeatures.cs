namespace Pcg.Studies;

/// <summary>The paper's features at one rate. The bispectral ones need no beats, and are kept if there are none.</summary>
internal sealed class BerraihFeatures(double rateHz)
    : CachedFeatureSet(Berraih.Name, Titles.Select(title => title.ToLowerInvariant()), $"{rateHz}")
{
    public const string Ratio = "ER";

    private static readonly (string Title, Func<FramedBispectralFeatures, double> Of)[] Bispectral =
    [
        ("Mamp", f => f.Mean),
        ("Avar", f => f.Variability),
        ("Max", f => f.Maximum),
        ("Min", f => f.Minimum),
        ("BE1", f => f.Entropy),
        ("BE2", f => f.SquaredEntropy),
        ("BE3", f => f.CubedEntropy),
        ("Pe", f => f.PhaseEntropy),
        ("H1", f => f.LogSum),
        ("H2", f => f.LogDiagonalSum),
        ("H3", f => f.LogDiagonalMoment),
        ("WCOBx", f => f.WeightedCentre.F1),
        ("WCOBy", f => f.WeightedCentre.F2),
        ("aWCOBx", f => f.AbsoluteWeightedCentre.F1),
        ("aWCOBy", f => f.AbsoluteWeightedCentre.F2),
    ];

    /// <summary>The paper's name for each column.</summary>
    public static IReadOnlyList<string> Titles => [.. Bispectral.Select(feature => feature.Title), Ratio];

    public static string Column(string title) => $"{Berraih.Name}_{title.ToLowerInvariant()}";

    protected override IEnumerable<double?> Compute(FeatureInput input)
    {
        var features = FramedBispectralFeatures.Of(input.AudibleSignal.Resample(rateHz), Berraih.FrameSeconds);
        foreach (var feature in Bispectral)
            yield return feature.Of(features);
        yield return 100 * BeatSummary.Of(input.Signal, input.Beats)?.MurmurEnergyRatio
            ?? throw new AnalysisException("no beats: none is whole");
    }
}
