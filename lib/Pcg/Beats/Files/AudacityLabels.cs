namespace Pcg;

/// <summary>Audacity's label track: a line of start, end and name for each label. People often mark only the sounds, some only their onsets.</summary>
internal static class AudacityLabels
{
    private const string Misdrawn =
        "the label runs backwards, or covers the whole of the next one; drag its ends apart";

    /// <summary>The length given to a sound that is marked by a point, and the longest pause that is filled in between two sounds.</summary>
    private const double PointSeconds = 0.1,
        LongestPauseSeconds = 2;

    /// <summary>Whether a text file beside a recording is a label track, and not someone's notes.</summary>
    public static bool Is(string path) =>
        InputFile
            .Decode(InputFile.Head(path, 4096))
            .Text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Any(line =>
                new TextRow(path, 0, line.Split('\t'), DecimalComma: true) is { Cells.Length: >= 3 } row
                && row.TryNumber(0).HasValue
                && row.TryNumber(1).HasValue
            );

    public static Segmentation Read(string path)
    {
        // A line that starts with a backslash holds the frequencies of the label above it. Other names are comments.
        (TextRow Row, StateSpan Span)[] marks =
        [
            .. TextTable
                .Read(path, '\t')
                .Rows.Where(row => row[0] != "\\" && StateOf(row[2]).HasValue)
                .Select(row => (row, SpanOf(row)))
                .OrderBy(mark => mark.Item2.StartSeconds),
        ];
        if (marks.Length == 0)
            throw new InputException(path, "no label is named S1, systole, S2 or diastole; name the labels so");

        var spans = new List<StateSpan>();
        foreach (var (i, (row, span)) in marks.Index())
        {
            StateSpan? next = i + 1 < marks.Length ? marks[i + 1].Span : null;
            if (span.StartSeconds < 0 || next?.EndSeconds < span.EndSeconds)
                throw row.Error(Misdrawn);

            // Hand-drawn edges overlap a little, or leave a sliver; the later label's start decides.
            double end = span.DurationSeconds > 0 ? span.EndSeconds : span.StartSeconds + PointSeconds;
            int steps =
                next is { } after && after.StartSeconds - end <= LongestPauseSeconds
                    ? (after.State - span.State + 4) % 4
                    : 0;
            spans.Add(
                span with
                {
                    EndSeconds = steps == 1 ? next!.Value.StartSeconds : Math.Min(end, next?.StartSeconds ?? end),
                }
            );
            if (steps == 2 && span.State is HeartState.S1 or HeartState.S2)
                spans.Add(new StateSpan(span.State + 1, spans[^1].EndSeconds, next!.Value.StartSeconds));
        }

        return new Segmentation(spans);
    }

    public static string Format(Segmentation beats) =>
        string.Concat(
            beats.Spans.Select(span =>
                $"{Text.Number(span.StartSeconds, "F6")}\t{Text.Number(span.EndSeconds, "F6")}\t{span.State switch { HeartState.Systole => "systole", HeartState.Diastole => "diastole", var sound => $"{sound}" }}\n"
            )
        );

    private static StateSpan SpanOf(TextRow row)
    {
        double start = row.Number(0);
        double end = row.Number(1);
        return end >= start ? new StateSpan(StateOf(row[2])!.Value, start, end) : throw row.Error(Misdrawn);
    }

    private static HeartState? StateOf(string name) =>
        name.ToUpperInvariant() switch
        {
            "S1" or "1" => HeartState.S1,
            "SYSTOLE" or "SYS" or "2" => HeartState.Systole,
            "S2" or "3" => HeartState.S2,
            "DIASTOLE" or "DIA" or "4" => HeartState.Diastole,
            _ => null,
        };
}
