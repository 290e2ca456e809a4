namespace Pcg;

/// <summary>Where a feature set gets its beats.</summary>
public sealed class BeatSource
{
    private readonly Func<Recording, FeatureInput, Segmentation> _find;

    private BeatSource(string name, Func<Recording, FeatureInput, Segmentation> find)
    {
        Name = name;
        _find = find;
    }

    /// <summary>
    /// The default segmenter. A recording of doubtful quality gets a warning, and one with no beats the reason.
    /// </summary>
    public static BeatSource Auto { get; } = new("auto", (_, input) => FindAutomatically(input));

    /// <summary>The annotation that came with each recording.</summary>
    public static BeatSource Reference { get; } = new("reference", AnnotationOf);

    /// <summary>Its name, as <c>--beats</c> takes it.</summary>
    public string Name { get; }

    /// <summary>What finds the beats; null if they are annotated.</summary>
    public Segmenter? Segmenter
    {
        get => this == Auto ? Segmenter.Default : field;
        private init;
    }

    /// <summary>Whether its name and the workbench's own code decide its beats, so that they can be cached.</summary>
    internal bool IsBuiltIn { get; private init; } = true;

    /// <summary>Any segmenter, such as Springer's.</summary>
    public static BeatSource From(Segmenter segmenter) =>
        new(segmenter.Name, (_, input) => FindWith(segmenter, input))
        {
            Segmenter = segmenter,
            IsBuiltIn =
                segmenter == Segmenter.Default || segmenter == Segmenter.Springer || segmenter == Segmenter.Liang,
        };

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Segmentation Find(Recording recording, FeatureInput input) => _find(recording, input);

    private static Segmentation FindAutomatically(FeatureInput input)
    {
        var analysis = input.Analysis;
        if (analysis.Beats.Spans.Count == 0)
            throw new AnalysisException($"no beats: {analysis.Quality.Reason}");
        if (analysis.Quality.Reason is { } doubt)
            input.Warnings.Add($"unsure: {doubt}");
        return analysis.Beats;
    }

    private static Segmentation AnnotationOf(Recording recording, FeatureInput input)
    {
        var beats = recording.ReferenceBeats;
        if (beats is null)
            throw new AnalysisException("no beats: the record has no reference annotation");
        if (beats.Spans.Count == 0)
            throw new AnalysisException("no beats: its reference annotation marks none");
        return input.StartSeconds == 0 ? beats : beats.Since(input.StartSeconds);
    }

    private static Segmentation FindWith(Segmenter segmenter, FeatureInput input)
    {
        var beats = input.Segment(segmenter);
        if (beats is not { Spans.Count: > 0 })
            throw new AnalysisException($"no beats: the {segmenter.Name} segmenter finds none");
        return beats;
    }
}
