namespace Pcg;

/// <summary>How many S1 and S2 onsets were found, matched one to one within a tolerance. Add scores to pool records.</summary>
/// <param name="Matched">Pairs of a reference onset and a detected one.</param>
/// <param name="Missed">Reference onsets without a match.</param>
/// <param name="Extra">Detected onsets without a match.</param>
public sealed record SegmentationScore(int Matched, int Missed, int Extra)
{
    /// <summary>Onsets lie on grids, so an error of exactly the tolerance is common, and must not hang on round-off.</summary>
    private const double Slack = 1e-9;

    /// <summary>2 matched / (2 matched + missed + extra); null with no onset at all.</summary>
    public double? F1 => Matched + Missed + Extra > 0 ? 2.0 * Matched / ((2 * Matched) + Missed + Extra) : null;

    /// <summary>The counts of both together.</summary>
    public static SegmentationScore operator +(SegmentationScore left, SegmentationScore right) =>
        new(left.Matched + right.Matched, left.Missed + right.Missed, left.Extra + right.Extra);

    /// <summary>Scores one recording. An onset at its very start is left out, as that sound began earlier.</summary>
    /// <param name="reference">The truth.</param>
    /// <param name="detected">What a segmenter found.</param>
    /// <param name="toleranceSeconds">The largest error that counts as a match.</param>
    /// <param name="annotatedOnly">For a reference that covers part of the recording, as CirCor's do: count only detections inside its spans, moved earlier by the tolerance.</param>
    public static SegmentationScore Of(
        Segmentation reference,
        Segmentation detected,
        double toleranceSeconds = 0.06,
        bool annotatedOnly = false
    )
    {
        double tolerance = Require.InRange(toleranceSeconds, 0, 10) + Slack;
        double[] starts = [.. reference.Spans.Select(span => span.StartSeconds)];
        bool Counts(double onset) =>
            !annotatedOnly
            || (
                (Array.BinarySearch(starts, onset + tolerance) is var at && at >= 0 ? at : ~at - 1) is >= 0 and var span
                && onset + tolerance < reference.Spans[span].EndSeconds
            );

        var total = new SegmentationScore(0, 0, 0);
        foreach (var sound in (HeartState[])[HeartState.S1, HeartState.S2])
        {
            double[] truth = [.. reference.OnsetsSeconds(sound).Where(onset => onset > 0)],
                found = [.. detected.OnsetsSeconds(sound).Where(onset => onset > 0 && Counts(onset))];

            // On a line, pairing the earliest that fit gives the most pairs.
            int matched = 0;
            for (int i = 0, j = 0; i < truth.Length && j < found.Length; )
            {
                (i, j, matched) =
                    Math.Abs(truth[i] - found[j]) <= tolerance ? (i + 1, j + 1, matched + 1)
                    : truth[i] < found[j] ? (i + 1, j, matched)
                    : (i, j + 1, matched);
            }

            total += new SegmentationScore(matched, truth.Length - matched, found.Length - matched);
        }

        return total;
    }

    /// <summary>Scores one recording against its own reference beats, counting only CirCor's annotated stretches.</summary>
    /// <exception cref="AnalysisException">It has none.</exception>
    public static SegmentationScore Of(Recording recording, Segmentation detected, double toleranceSeconds = 0.06) =>
        Of(
            recording.ReferenceBeats
                ?? throw new AnalysisException($"{recording.Name} has no reference beats to be scored against"),
            detected,
            toleranceSeconds,
            annotatedOnly: recording.IsPartlyAnnotated
        );

    /// <summary>Several scores as one.</summary>
    public static SegmentationScore Pooled(IEnumerable<SegmentationScore> scores) =>
        scores.Aggregate(new SegmentationScore(0, 0, 0), (sum, score) => sum + score);
}
