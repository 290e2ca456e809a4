namespace Pcg;

/// <summary>A recording as the segmenter's training holds it: samples at 1,000 Hz, and a label for each.</summary>
internal sealed record TrainingClip(float[] Samples, FrameLabel[] Labels)
{
    public int Length => Samples.Length;

    /// <summary><paramref name="gap"/> is the label of samples in no span.</summary>
    public static TrainingClip Of(Signal signal, Segmentation beats, FrameLabel gap = FrameLabel.Unknown)
    {
        float[] samples = BandEnergies.Prepare(signal);
        var labels = new FrameLabel[samples.Length];
        Array.Fill(labels, gap);
        foreach (var span in beats.Spans)
        {
            int start = IndexAt(span.StartSeconds);
            int end = IndexAt(span.EndSeconds);
            labels.AsSpan(start..end).Fill(FrameLabels.Of(span.State));
        }

        return new TrainingClip(samples, labels);

        int IndexAt(double seconds) => Math.Min((int)Math.Round(seconds * BandEnergies.RateHz), samples.Length);
    }
}
