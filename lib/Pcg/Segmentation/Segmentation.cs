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
            if (!Enum.IsDefined(span.State) || !(span.StartSeconds >= previousEnd && span.DurationSeconds >= 0 && double.IsFinite(span.EndSeconds)))
                throw new ArgumentException($"Spans must run forwards from 0 without overlap, but the one from {Text.Number(span.StartSeconds)} s does not.", nameof(spans));
            previousEnd = span.EndSeconds;
        }
    }

    /// <summary>The spans, in order of time.</summary>
    public IReadOnlyList<StateSpan> Spans { get; }

    /// <summary>Reads CirCor's format: start in seconds, end in seconds, and state from 1 to 4, or 0 where not annotated.</summary>
    /// <exception cref="InputException">The file is missing, or a line breaks the format.</exception>
    public static Segmentation ReadTsv(string path) => SegmentationTsv.Read(path);

    /// <summary>Writes CirCor's format.</summary>
    public void WriteTsv(string path) => OutputFiles.WriteText(path, SegmentationTsv.Format(this));

    /// <summary>The times at which a state starts.</summary>
    public IReadOnlyList<double> OnsetsSeconds(HeartState state) => [.. Spans.Where(span => span.State == state).Select(span => span.StartSeconds)];

    /// <summary>A piece of <paramref name="signal"/> of one length from each onset of a state. One that would overrun the end is left out.</summary>
    public IReadOnlyList<Signal> Frames(Signal signal, HeartState state, double durationSeconds)
    {
        int length = Math.Max(1, signal.IndexAt(Require.Positive(durationSeconds)));
        return [.. OnsetsSeconds(state).Select(signal.IndexAt).Where(start => start <= signal.Length - length).Select(start => signal.Slice(start, length))];
    }

    /// <inheritdoc/>
    public override string ToString() => Text.Count(OnsetsSeconds(HeartState.S1).Count, "beat");
}
