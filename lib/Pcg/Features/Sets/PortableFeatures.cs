using static Pcg.PortableMeasures;

namespace Pcg;

/// <summary>
/// Features that a fixed gain or frequency response cannot change much. Each is a median over beats, in five wide bands
/// up to 500 Hz. <see cref="PortableMeasures"/> has the formulas.
/// </summary>
internal sealed class PortableFeatures() : CachedFeatureSet("portable", Names())
{
    /// <summary>Runs of the bands of <see cref="BeatSpectra"/>.</summary>
    private static readonly Range[] Bands = [0..3, 3..5, 5..7, 7..9, 9..11];

    private static readonly BeatPart[] SpreadParts =
    [
        BeatPart.S1,
        BeatPart.MidSystole,
        BeatPart.S2,
        BeatPart.MidDiastole,
    ];

    private static readonly Feature[] BeatFeatures = [.. ListBeatFeatures()];

    protected internal override IEnumerable<double?> Compute(FeatureInput input)
    {
        // The share of the recording in which a heart is heard is known even when no beat is.
        double heardSeconds = input.Analysis.Beats.Spans.Sum(span => span.DurationSeconds);
        yield return heardSeconds / input.AudibleSignal.DurationSeconds;

        var spectra = BeatSpectra.Of(input);
        foreach (var feature in BeatFeatures)
            yield return feature.Measure(spectra);
    }

    private static string[] Names() => ["heard", .. BeatFeatures.Select(feature => feature.Name)];

    private static List<Feature> ListBeatFeatures()
    {
        var features = new List<Feature>();
        foreach (var part in Enum.GetValues<BeatPart>())
            AddForEachBand($"shape_{part.ColumnWord()}", (spectra, band) => Shape(spectra, part, band));
        foreach (var part in SpreadParts)
            AddForEachBand($"spread_{part.ColumnWord()}", (spectra, band) => Spread(spectra, part, band));
        AddForEachBand("likeness_envelope", EnvelopeLikeness);

        foreach (var sound in HeartStates.Sounds)
            AddForEachBand($"sharpness_{sound.ColumnWord()}", (spectra, band) => Sharpness(spectra, sound, band));
        foreach (var sound in HeartStates.Sounds)
            features.Add(new($"likeness_{sound.ColumnWord()}", spectra => WaveformLikeness(spectra, sound)));

        foreach (var sound in HeartStates.Sounds)
            features.Add(new($"doubt_{sound.ColumnWord()}", spectra => DoubtOfSound(spectra, sound)));
        features.Add(new("doubt_beat", DoubtOfBeats));
        features.Add(new("doubt_best", DoubtOfBestBeats));
        return features;

        void AddForEachBand(string name, Func<BeatSpectra, Range, double> measure)
        {
            foreach (var band in Bands)
                features.Add(new($"{name}_{BeatSpectra.NameOf(band)}", spectra => measure(spectra, band)));
        }
    }

    private sealed record Feature(string Name, Func<BeatSpectra, double> Measure);
}
