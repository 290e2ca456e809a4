namespace Pcg;

/// <summary>
/// LabChart's MAT export. It joins all channels end to end in <c>data</c>, and has matrices of channels by blocks for
/// where each starts and ends, and for its rate.
/// </summary>
internal static class LabChartBlocks
{
    /// <summary>Null if the fields are not of that form.</summary>
    public static List<StoredSignal>? Of(string path, IReadOnlyDictionary<string, MatArray> fields, string prefix)
    {
        if (
            Numbers("data") is not { } data
            || Numbers("datastart") is not { } starts
            || Numbers("dataend") is not { } ends
        )
        {
            return null;
        }

        if (Numbers("samplerate") is not { } rates || ends.Count != starts.Count || rates.Count != starts.Count)
            throw new InputException(path, "this LabChart file lacks an end or a rate for a block; export it again");

        Limits.CheckSignals(
            path,
            starts.Count,
            samples: ends.Zip(starts, (end, start) => Math.Max(0, end - start)).Sum()
        );
        string[] titles = [.. fields.GetValueOrDefault("titles")?.Texts() ?? []];
        int channels = fields["datastart"].Dimensions[0];
        var signals = new List<StoredSignal>();
        for (int place = 0; place < starts.Count; place++)
        {
            // Places count from 1, and an empty channel has −1.
            if (!(starts[place] >= 1 && ends[place] >= starts[place] && ends[place] <= data.Count))
                continue;

            var (block, channel) = Math.DivRem(place, channels);
            string title = titles.ElementAtOrDefault(channel) ?? $"channel {channel + 1}";
            string name = starts.Count > channels ? $"{title}, block {block + 1}" : title;
            double[] samples = [.. data.Take(((int)starts[place] - 1)..(int)ends[place])];
            signals.Add(new StoredSignal(name, rates[place], samples) { Variable = $"{prefix}data" });
        }

        return signals;

        IReadOnlyList<double>? Numbers(string name) => (fields.GetValueOrDefault(name) as MatNumbers)?.Values;
    }
}
