namespace Pcg;

/// <summary>A recording as training holds it: its prepared samples, and what is true of each millisecond.</summary>
internal sealed record TrainingClip(float[] Samples, FrameTruth[] Truths)
{
    public int LengthMs => Truths.Length;

    /// <summary>
    /// A clip of which the states are known, and nothing of murmurs yet. S3 and S4 are taken to be absent, as they
    /// mostly are.
    /// </summary>
    /// <param name="signal">The sound.</param>
    /// <param name="beats">Its states.</param>
    /// <param name="gap">What is true outside them.</param>
    public static TrainingClip Of(Signal signal, Segmentation beats, FrameTruth gap = default)
    {
        float[] samples = Excerpt.Bands.Prepare(signal);
        var clip = new TrainingClip(samples, new FrameTruth[Excerpt.Bands.DurationMs(samples)]);
        Array.Fill(clip.Truths, gap);
        foreach (var span in beats.Spans)
        {
            var truth = new FrameTruth((FrameLabel)span.State, Murmur: Truth.Unknown, S3: Truth.No, S4: Truth.No);
            clip.Between(span.StartSeconds, span.EndSeconds).Fill(truth);
        }

        return clip;
    }

    public Span<FrameTruth> Between(double startSeconds, double endSeconds) =>
        Truths.AsSpan(IndexAt(startSeconds)..IndexAt(endSeconds));

    /// <summary>Says of one stretch whether it holds a murmur.</summary>
    public void SetMurmur(double startSeconds, double endSeconds, Truth murmur)
    {
        foreach (ref var truth in Between(startSeconds, endSeconds))
            truth.Murmur = murmur;
    }

    /// <summary>The same of a part of every span of a state, which runs from 0 to 1.</summary>
    public void SetMurmur(Segmentation beats, HeartState state, Truth murmur, double from = 0, double to = 1)
    {
        foreach (var span in beats.Spans.Where(span => span.State == state))
        {
            double startSeconds = span.StartSeconds + (from * span.DurationSeconds);
            double endSeconds = span.StartSeconds + (to * span.DurationSeconds);
            SetMurmur(startSeconds, endSeconds, murmur);
        }
    }

    public void SetNoMurmur() => SetMurmur(0, (double)LengthMs / BandEnergies.MsPerSecond, Truth.No);

    private int IndexAt(double seconds) => Math.Min((int)Math.Round(seconds * BandEnergies.MsPerSecond), LengthMs);
}
