namespace Pcg;

/// <summary>What a feature set may see of a recording. The label, source and subject are kept from it, so they cannot leak.</summary>
public sealed class FeatureInput
{
    private readonly Recording _recording;

    internal FeatureInput(Recording recording) => (_recording, Signal) = (recording, recording.Signal);

    /// <summary>The sound, as recorded.</summary>
    public Signal Signal { get; }

    /// <summary>The beats, found only if a set asks for them.</summary>
    /// <exception cref="PcgException">There are none.</exception>
    public Segmentation Beats => field ??= _recording.ReferenceBeats switch
    {
        null => throw new AnalysisException("no beats: the record has no reference annotation"),
        { Spans.Count: 0 } => throw new AnalysisException("no beats: its reference annotation marks none"),
        var beats => beats,
    };
}
