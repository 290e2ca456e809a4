namespace Pcg;

/// <summary>What one set gave for one recording.</summary>
internal sealed record SetOutcome(double?[] Values, string[] Reasons, string[] Warnings);

/// <summary>Runs feature sets over a data set, so that no failure of one record or one set costs another its values.</summary>
internal static class FeatureExtraction
{
    public static FeatureTable Run(Dataset data, IReadOnlyList<FeatureSet> sets, BeatSource beats, RunOptions options)
    {
        sets = [.. sets.SelectMany(set => set.Parts).Distinct()];
        string[] columns = [.. sets.SelectMany(set => set.Columns)];
        Require.AtLeast(sets.Count, 1);
        if (columns.CountBy(column => column).FirstOrDefault(column => column.Value > 1).Key is { } repeated)
            throw new PcgException($"two sets have a column named \"{repeated}\"; rename one");

        var rows = options.Map("Features", data, recording =>
        {
            // A file is read anew, since samples still in memory may be older than what the cache's key was made from.
            var fresh = recording.Path is null ? recording : recording.Named(recording.Name);
            var cache = RecordingCache.Of(options.Cache, fresh, beats);
            return Row(fresh, sets, () => new FeatureInput(fresh, beats) { Cache = cache }, cache);
        });
        options.Cache?.Trim();
        return new FeatureTable(columns, rows) { Options = new([.. sets.Select(set => set.Name)], beats.Name) };
    }

    public static FeatureRow Row(
        Recording recording,
        IReadOnlyList<FeatureSet> sets,
        Func<FeatureInput> open,
        RecordingCache? cache = null
    )
    {
        var input = new Lazy<FeatureInput>(open);
        SetOutcome[] outcomes = [.. sets.Select(set => cache?.Read(set) ?? Compute(recording, set, input, cache))];
        string status = string.Join(
            "; ",
            outcomes.SelectMany(outcome => outcome.Reasons).Distinct().DefaultIfEmpty(FeatureRow.Ok)
        );
        return new FeatureRow(recording, outcomes.SelectMany(outcome => outcome.Values))
        {
            Status = status,
            Warnings = [.. outcomes.SelectMany(outcome => outcome.Warnings).Distinct()],
        };
    }

    private static SetOutcome Compute(
        Recording recording,
        FeatureSet set,
        Lazy<FeatureInput> input,
        RecordingCache? cache
    )
    {
        var (values, reasons, lasting) = (new double?[set.Columns.Count], new List<string>(), true);
        try
        {
            input.Value.UsedBeats = false;
            Fill(set, input.Value, values, reasons);
        }
        catch (PcgException error)
        {
            // A file that cannot be read now may be readable next time.
            reasons.Add(error.Brief);
            lasting = error is AnalysisException;
        }

        var outcome = new SetOutcome(
            values,
            [.. reasons],
            [.. recording.Warnings, .. input.IsValueCreated && input.Value.UsedBeats ? input.Value.Warnings : []]
        );
        if (lasting)
            cache?.Write(set, outcome);
        return outcome;
    }

    private static void Fill(FeatureSet set, FeatureInput input, double?[] values, List<string> reasons)
    {
        int count = 0;
        foreach (double? value in set.Compute(input))
        {
            if (count == values.Length)
            {
                throw new InvalidOperationException(
                    $"The set {set.Name} gave more values than its {Text.Count(values.Length, "column")}."
                );
            }

            if (value is { } number && !double.IsFinite(number))
                reasons.Add($"{set.Columns[count]} is not finite");
            else
                values[count] = value;
            count++;
        }

        if (count < values.Length)
        {
            throw new InvalidOperationException(
                $"The set {set.Name} gave {Text.Count(count, "value")} for its {values.Length} columns."
            );
        }
    }
}
