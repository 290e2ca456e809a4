namespace Pcg;

/// <summary>Where a feature set gets its beats.</summary>
public sealed class BeatSource
{
    private readonly Func<Recording, FeatureInput, Segmentation> _find;

    private BeatSource(string name, Func<Recording, FeatureInput, Segmentation> find) => (Name, _find) = (name, find);

    /// <summary>The default segmenter. A recording of doubtful quality gets a warning, and one with no beats the reason.</summary>
    public static BeatSource Auto { get; } = new("auto", (_, input) =>
        {
            var analysis = input.Analysis;
            if (analysis.Beats.Spans.Count == 0)
                throw new AnalysisException($"no beats: {analysis.Quality.Reason}");
            if (analysis.Quality.Reason is { } doubt)
                input.Warnings.Add($"unsure: {doubt}");
            return analysis.Beats;
        });

    /// <summary>The annotation that came with each recording.</summary>
    public static BeatSource Reference { get; } = new("reference", (recording, _) => recording.ReferenceBeats switch
            {
                null => throw new AnalysisException("no beats: the record has no reference annotation"),
                { Spans.Count: 0 } => throw new AnalysisException("no beats: its reference annotation marks none"),
                var beats => beats,
            });

    /// <summary>Its name, as <c>--beats</c> takes it.</summary>
    public string Name { get; }

    /// <summary>Whether its name and the workbench's own code decide its beats, so that they can be cached.</summary>
    internal bool IsBuiltIn { get; private init; } = true;

    /// <summary>Any segmenter, such as Springer's.</summary>
    public static BeatSource From(Segmenter segmenter) =>
        new(segmenter.Name, (_, input) =>
            input.Segment(segmenter) is { Spans.Count: > 0 } beats
                ? beats
                : throw new AnalysisException($"no beats: the {segmenter.Name} segmenter finds none")
        )
        {
            IsBuiltIn = segmenter == Segmenter.Default || segmenter == Segmenter.Springer,
        };

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Segmentation Find(Recording recording, FeatureInput input) => _find(recording, input);
}
