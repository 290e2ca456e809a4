namespace Pcg;

/// <summary>A recording as the segmenter's training holds it: samples at 1,000 Hz, and for each its state from 0 to 3, or <see cref="Unknown"/>.</summary>
internal sealed record TrainingClip(float[] Samples, sbyte[] States)
{
    public const sbyte Unknown = -1,
        NoHeart = -2;

    /// <summary><paramref name="gap"/> is the mark for samples in no span.</summary>
    public static TrainingClip Of(Signal signal, Segmentation beats, sbyte gap = Unknown)
    {
        float[] samples = BandEnergies.Prepare(signal);
        var states = new sbyte[samples.Length];
        Array.Fill(states, gap);
        int Index(double seconds) => Math.Min((int)Math.Round(seconds * BandEnergies.RateHz), samples.Length);
        foreach (var span in beats.Spans)
            states.AsSpan(Index(span.StartSeconds)..Index(span.EndSeconds)).Fill((sbyte)(span.State - 1));
        return new(samples, states);
    }
}
