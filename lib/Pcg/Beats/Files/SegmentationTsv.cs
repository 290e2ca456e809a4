using System.Text;

namespace Pcg;

/// <summary>CirCor's segmentation file: a line of start, end and state for each span.</summary>
internal static class SegmentationTsv
{
    /// <summary>Times are rounded in print, so a span may start this much before the last one ends.</summary>
    private const double OverlapSeconds = 0.005;

    public static Segmentation Read(string path)
    {
        var rows = TextTable.Read(path).Rows;
        var spans = new List<StateSpan>();

        // Lines without any number are titles or headers, as long as no span has come yet.
        foreach (
            var row in rows.SkipWhile(row =>
                !Enumerable.Range(0, row.Cells.Length).Any(column => row.TryNumber(column).HasValue)
            )
        )
        {
            double start = row.Number(0),
                end = row.Number(1),
                state = row.Number(2);
            if (state is not (0 or 1 or 2 or 3 or 4))
            {
                throw row.Error(
                    $"the state is {row[2]}, but must be 1 (S1), 2 (systole), 3 (S2), 4 (diastole) or 0 (not annotated)"
                );
            }

            if (state == 0)
                continue;
            if (start < 0 || end < start)
                throw row.Error($"a span cannot run from {row[0]} s to {row[1]} s");
            if (spans is [.., var last] && start < last.EndSeconds)
            {
                spans[^1] =
                    start >= Math.Max(last.StartSeconds, last.EndSeconds - OverlapSeconds)
                        ? last with
                        {
                            EndSeconds = start,
                        }
                        : throw row.Error(
                            $"the span starts at {row[0]} s, before the last one ends; spans must be in order of time"
                        );
            }

            spans.Add(new StateSpan((HeartState)state, start, end));
        }

        return new Segmentation(spans);
    }

    /// <summary>Gaps get state 0, also one up to <paramref name="durationSeconds"/>.</summary>
    public static string Format(Segmentation segmentation, double durationSeconds = 0)
    {
        var text = new StringBuilder();
        void Line(double start, double end, int state) =>
            text.AppendJoin('\t', Text.Number(start), Text.Number(end), Text.Number(state)).Append('\n');

        double reached = 0;
        foreach (var span in segmentation.Spans)
        {
            if (span.StartSeconds > reached)
                Line(reached, span.StartSeconds, 0);
            Line(span.StartSeconds, reached = span.EndSeconds, (int)span.State);
        }

        if (durationSeconds > reached)
            Line(reached, durationSeconds, 0);
        return text.ToString();
    }
}
