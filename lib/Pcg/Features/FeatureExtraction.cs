namespace Pcg;

/// <summary>Runs feature sets over a data set, so that no failure of one record or one set costs another its values.</summary>
internal static class FeatureExtraction
{
    public static FeatureTable Run(Dataset data, IReadOnlyList<FeatureSet> sets, BeatSource beats, RunOptions options)
    {
        sets = [.. sets.SelectMany(set => set.Parts).Distinct()];
        string[] columns = [.. sets.SelectMany(set => set.Columns)];
        if (columns.Length == 0 || columns.Distinct().Count() < columns.Length)
            throw new ArgumentException("Give one or more sets, whose columns have different names.", nameof(sets));
        return new FeatureTable(columns, options.Map("Features", data, recording => Row(recording, sets, () => new FeatureInput(recording, beats))))
        {
            Options = new([.. sets.Select(set => set.Name)], beats.Name),
        };
    }

    public static FeatureRow Row(Recording recording, IReadOnlyList<FeatureSet> sets, Func<FeatureInput> open)
    {
        var values = new double?[sets.Sum(set => set.Columns.Count)];
        var reasons = new List<string>();
        FeatureInput? input = null;
        int offset = 0;
        foreach (var set in sets)
        {
            try
            {
                Fill(set, input ??= open(), values.AsSpan(offset, set.Columns.Count), reasons);
            }
            catch (PcgException error)
            {
                reasons.Add(error.Brief);
            }

            offset += set.Columns.Count;
        }

        string status = reasons.Count == 0 ? FeatureRow.Ok : string.Join("; ", reasons.Distinct());
        return new FeatureRow(recording.Name, recording.Source, recording.Subject, recording.Label, status, values) { Warnings = [.. recording.Warnings, .. input?.Warnings ?? []] };
    }

    private static void Fill(FeatureSet set, FeatureInput input, Span<double?> values, List<string> reasons)
    {
        int count = 0;
        foreach (double? value in set.Compute(input))
        {
            if (count == values.Length)
                throw new InvalidOperationException($"The set {set.Name} gave more values than its {Text.Count(values.Length, "column")}.");
            if (value is { } number && !double.IsFinite(number))
                reasons.Add($"{set.Columns[count]} is not finite");
            else
                values[count] = value;
            count++;
        }

        if (count < values.Length)
            throw new InvalidOperationException($"The set {set.Name} gave {Text.Count(count, "value")} for its {values.Length} columns.");
    }
}
