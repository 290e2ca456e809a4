namespace Pcg;

/// <summary>What a feature set may see of a recording. The label, source and subject are kept from it, so they cannot leak.</summary>
public sealed class FeatureInput
{
    private readonly Lazy<Segmentation> _beats;

    internal FeatureInput(Recording recording, BeatSource beats)
    {
        Signal = recording.Signal;
        _beats = new(() => beats.Find(recording, Signal, Warnings));
    }

    /// <summary>The sound, as recorded.</summary>
    public Signal Signal { get; }

    /// <summary>The beats. They are found once for all sets, and only if one asks.</summary>
    /// <exception cref="PcgException">There are none.</exception>
    public Segmentation Beats => _beats.Value;

    internal List<string> Warnings { get; } = [];
}
