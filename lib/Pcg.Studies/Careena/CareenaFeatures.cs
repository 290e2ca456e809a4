namespace Pcg.Studies;

/// <summary>The paper's five features, each of a whole prepared recording.</summary>
internal sealed class CareenaFeatures(CareenaChoices choices)
    : CachedFeatureSet(
        Careena.Name,
        All.Select(feature => feature.Description),
        new Stored(choices.Taper, choices.FluxFrameSeconds)
    )
{
    /// <summary>The share of the energy that lies below the roll-off.</summary>
    private const double RollOffShare = 0.95;

    public static Feature RollOff { get; } = new("rolloff", "Spectral roll-off", Unit: "Hz");

    public static Feature Median { get; } = new("median", "Median frequency", Unit: "Hz");

    public static Feature Centroid { get; } = new("centroid", "Spectral centroid", Unit: "Hz");

    public static Feature Dominant { get; } = new("dominant", "Dominant frequency", Unit: "Hz");

    public static Feature Flux { get; } = new("flux", "Spectral flux", Unit: null);

    /// <summary>In the order of the columns.</summary>
    public static IReadOnlyList<Feature> All { get; } = [RollOff, Median, Centroid, Dominant, Flux];

    public override FeatureSet WithSettings(string settings)
    {
        var stored = ReadSettings<Stored>(settings);
        return new CareenaFeatures(
            new CareenaChoices { Taper = stored.Taper, FluxFrameSeconds = stored.FluxFrameSeconds }
        );
    }

    protected override IEnumerable<double?> Compute(FeatureInput input)
    {
        var prepared = Careena.Prepare(input.Signal);
        var spectrum = Spectrum.Of(prepared, choices.Taper);
        return
        [
            spectrum.RollOffHz(RollOffShare),
            spectrum.MedianHz,
            spectrum.CentroidHz,
            spectrum.DominantHz,
            SpectralFlux.Of(prepared, choices.FluxFrameSeconds),
        ];
    }

    /// <summary>One of the five, with its name in columns and in the paper's tables.</summary>
    internal sealed record Feature(string Key, string Title, string? Unit)
    {
        public string Column => $"{Careena.Name}_{Key}";

        public FeatureColumn Description => new(Key, $"{Title} of the recording", Unit ?? "", "Careena et al.");

        public string TitleWithUnit => Unit is null ? Title : $"{Title} ({Unit})";
    }

    private sealed record Stored(Taper Taper, double FluxFrameSeconds);
}
