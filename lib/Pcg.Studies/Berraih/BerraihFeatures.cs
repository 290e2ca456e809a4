namespace Pcg.Studies;

/// <summary>
/// The paper's features at one rate. The bispectral ones need no beats, and are kept if there are none.
/// </summary>
internal sealed class BerraihFeatures(double rateHz)
    : CachedFeatureSet(Berraih.Name, Titles.Select(title => title.ToLowerInvariant()), new Stored(rateHz))
{
    public const string EnergeticRatio = "ER";

    private static readonly Feature[] Bispectral =
    [
        new("Mamp", features => features.Mean),
        new("Avar", features => features.Variability),
        new("Max", features => features.Maximum),
        new("Min", features => features.Minimum),
        new("BE1", features => features.Entropy),
        new("BE2", features => features.SquaredEntropy),
        new("BE3", features => features.CubedEntropy),
        new("Pe", features => features.PhaseEntropy),
        new("H1", features => features.LogSum),
        new("H2", features => features.LogDiagonalSum),
        new("H3", features => features.LogDiagonalMoment),
        new("WCOBx", features => features.WeightedCentre.F1),
        new("WCOBy", features => features.WeightedCentre.F2),
        new("aWCOBx", features => features.AbsoluteWeightedCentre.F1),
        new("aWCOBy", features => features.AbsoluteWeightedCentre.F2),
    ];

    public static IReadOnlyList<string> BispectralTitles { get; } = [.. Bispectral.Select(feature => feature.Title)];

    /// <summary>The paper's name for each column.</summary>
    public static IReadOnlyList<string> Titles { get; } = [.. BispectralTitles, EnergeticRatio];

    public static string Column(string title) => $"{Berraih.Name}_{title.ToLowerInvariant()}";

    public override FeatureSet WithSettings(string settings) =>
        new BerraihFeatures(
            Require.InRange(ReadSettings<Stored>(settings).RateHz, Limits.LowestRateHz, Limits.HighestRateHz)
        );

    protected override IEnumerable<double?> Compute(FeatureInput input)
    {
        var features = FramedBispectralFeatures.Of(input.AudibleSignal.Resample(rateHz), Berraih.FrameSeconds);
        foreach (var feature in Bispectral)
            yield return feature.Of(features);

        var beats = BeatSummary.Of(input.Signal, input.Beats) ?? throw new AnalysisException("no beats: none is whole");
        yield return 100 * beats.MurmurEnergyRatio;
    }

    private sealed record Feature(string Title, Func<FramedBispectralFeatures, double> Of);

    private sealed record Stored(double RateHz);
}
