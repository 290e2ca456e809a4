namespace Pcg;

/// <summary>What a feature set may see of a recording. The label, source and subject are kept from it, so they cannot leak.</summary>
public sealed class FeatureInput
{
    private readonly Lazy<Segmentation> _beats;
    private readonly Dictionary<Type, object> _shared = [];

    internal FeatureInput(Recording recording, BeatSource beats)
    {
        (Record, Signal) = (recording.Name, recording.Signal);
        _beats = new(() => beats.Find(recording, this));
    }

    /// <summary>The sound, as recorded.</summary>
    public Signal Signal { get; }

    /// <summary>The beats. They are found once for all sets, and only if one asks.</summary>
    /// <exception cref="PcgException">There are none.</exception>
    public Segmentation Beats
    {
        get
        {
            UsedBeats = true;
            return _beats.Value;
        }
    }

    /// <summary>The recording's name, by which a table made elsewhere is joined.</summary>
    internal string Record { get; }

    /// <summary>The sound, unless it is constant: filters would turn that into round-off, and features into nonsense.</summary>
    internal Signal AudibleSignal =>
        Signal.IsConstant ? throw new AnalysisException("the recording is silent") : Signal;

    internal HeartAnalysis Analysis
    {
        get => field ??= HeartAnalysis.Of(Signal, Segment(Segmenter.Default));
        init;
    }

    /// <summary>The whole beats within the recording, of which there is at least one.</summary>
    internal IReadOnlyList<HeartCycle> WholeCycles =>
        Beats.BeatsOf(AudibleSignal) is [_, ..] beats
            ? [.. beats.Select(beat => beat.Cycle)]
            : throw new AnalysisException("no beats: none is whole");

    internal RecordingCache? Cache { get; init; }

    /// <summary>Doubts about the beats. They concern only a set that <see cref="UsedBeats"/>.</summary>
    internal List<string> Warnings { get; } = [];

    internal bool UsedBeats { get; set; }

    internal Segmentation Segment(Segmenter segmenter) =>
        Cache?.Segment(segmenter, Signal) ?? segmenter.Segment(Signal);

    /// <summary>A costly step on the beats that several sets need, done once for the recording.</summary>
    internal T Shared<T>(Func<FeatureInput, T> compute)
        where T : class
    {
        UsedBeats = true;
        return (T)(_shared.TryGetValue(typeof(T), out object? known) ? known : _shared[typeof(T)] = compute(this));
    }
}
