namespace Pcg;

/// <summary>Where the heart states lie in a recording. Times are in seconds, so they hold at any rate; a gap is not annotated.</summary>
public sealed class Segmentation
{
    /// <summary>Takes spans in order of time that do not overlap. There may be none.</summary>
    public Segmentation(IEnumerable<StateSpan> spans)
    {
        Spans = [.. spans];
        double previousEnd = 0;
        foreach (var span in Spans)
        {
            span.RequireForwards(nameof(spans));
            if (!Enum.IsDefined(span.State) || !(span.StartSeconds >= previousEnd && double.IsFinite(span.EndSeconds)))
            {
                throw new ArgumentException(
                    $"Spans must run forwards from 0 without overlap, but the one from {Text.Number(span.StartSeconds)} s does not.",
                    nameof(spans)
                );
            }

            previousEnd = span.EndSeconds;
        }
    }

    /// <summary>The spans, in order of time.</summary>
    public IReadOnlyList<StateSpan> Spans { get; }

    /// <summary>The whole beats: an S1, systole, S2 and diastole in a row, which neither end of the recording nor a gap cuts short.</summary>
    public IReadOnlyList<HeartCycle> Cycles =>
        field ??= [
            .. Enumerable
                .Range(0, Math.Max(0, Spans.Count - 4))
                .Where(i =>
                    Spans[i].StartSeconds > 0
                    && Enumerable
                        .Range(0, 5)
                        .All(k => (int)Spans[i + k].State == 1 + (k % 4) && (k == 0 || Adjoins(i + k)))
                )
                .Select(i => new HeartCycle(Spans[i], Spans[i + 1], Spans[i + 2], Spans[i + 3])),
        ];

    /// <summary>60 over the mean length of the whole beats, leaving out any over 1.5 times or under half the median; null if there is none.</summary>
    public double? HeartRateBpm =>
        Cycles.Count > 0 && Quantiles.Median(Cycles.Select(cycle => cycle.DurationSeconds)) is > 0 and var median
            ? 60
                / Cycles
                    .Select(cycle => cycle.DurationSeconds)
                    .Where(seconds => seconds >= 0.5 * median && seconds <= 1.5 * median)
                    .DefaultIfEmpty(median)
                    .Average()
            : null;

    /// <summary>Reads CirCor's format: start in seconds, end in seconds, and state from 1 to 4, or 0 where not annotated.</summary>
    /// <exception cref="InputException">The file is missing, or a line breaks the format.</exception>
    public static Segmentation ReadTsv(string path) => SegmentationTsv.Read(path);

    /// <summary>The text of CirCor's format.</summary>
    /// <param name="durationSeconds">The recording's length, if what follows the last span is to get state 0.</param>
    public string ToTsv(double durationSeconds = 0) => SegmentationTsv.Format(this, durationSeconds);

    /// <summary>Writes CirCor's format.</summary>
    public void WriteTsv(string path) => OutputFiles.WriteText(path, ToTsv());

    /// <summary>Reads an Audacity label track with labels named S1, systole, S2 or diastole. Pauses between marked sounds are filled in.</summary>
    /// <exception cref="InputException">The file is missing, or has no such label.</exception>
    public static Segmentation ReadAudacity(string path) => AudacityLabels.Read(path);

    /// <summary>The text of a label track.</summary>
    public string ToAudacity() => AudacityLabels.Format(this);

    /// <summary>Writes a label track, for Audacity's File, Import, Labels.</summary>
    public void WriteAudacity(string path) => OutputFiles.WriteText(path, ToAudacity());

    /// <summary>The times at which a state starts.</summary>
    public IReadOnlyList<double> OnsetsSeconds(HeartState state) =>
        [.. Spans.Where(span => span.State == state).Select(span => span.StartSeconds)];

    /// <summary>The state at a time; null in a gap.</summary>
    public HeartState? StateAt(double seconds)
    {
        int low = 0;
        for (int high = Spans.Count; low < high; )
        {
            (low, high) =
                Spans[(low + high) / 2].EndSeconds <= seconds
                    ? (((low + high) / 2) + 1, high)
                    : (low, (low + high) / 2);
        }

        return low < Spans.Count && Spans[low].StartSeconds <= seconds ? Spans[low].State : null;
    }

    /// <summary>The sound of each of the <see cref="Cycles"/> that lies within <paramref name="signal"/>.</summary>
    public IReadOnlyList<Beat> BeatsOf(Signal signal) =>
        [.. Cycles.Select(cycle => new Beat(signal, cycle)).Where(beat => beat.IsAudible)];

    /// <summary>A piece of <paramref name="signal"/> of one length from each onset of a state. One that would overrun the end is left out.</summary>
    public IReadOnlyList<Signal> Frames(Signal signal, HeartState state, double durationSeconds)
    {
        int length = Math.Max(1, signal.IndexAt(Require.Positive(durationSeconds)));
        return
        [
            .. OnsetsSeconds(state)
                .Select(signal.IndexAt)
                .Where(start => start <= signal.Length - length)
                .Select(start => signal.Slice(start, length)),
        ];
    }

    /// <inheritdoc/>
    public override string ToString() => Text.Count(OnsetsSeconds(HeartState.S1).Count, "beat");

    /// <summary>The spans from a time on, with that time as 0: the beats of <see cref="Signal.Between"/>.</summary>
    public Segmentation Since(double seconds) =>
        new(
            Spans
                .Where(span => span.StartSeconds >= seconds)
                .Select(span =>
                    span with
                    {
                        StartSeconds = span.StartSeconds - seconds,
                        EndSeconds = span.EndSeconds - seconds,
                    }
                )
        );

    /// <summary>Annotations in print can leave a sliver between two spans.</summary>
    private bool Adjoins(int span) => Spans[span].StartSeconds - Spans[span - 1].EndSeconds < 0.005;
}
