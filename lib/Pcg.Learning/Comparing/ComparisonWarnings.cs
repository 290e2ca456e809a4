namespace Pcg.Learning;

/// <summary>Says in words what would make a score mislead.</summary>
internal static class ComparisonWarnings
{
    private const int MostNamed = 3;
    private const double Chance = 0.5;

    public static IEnumerable<string> OfData(Dataset data, FeatureTable table)
    {
        int unlabelled = data.Count - table.Rows.Count;
        if (unlabelled > 0)
            yield return $"{Text.Count(unlabelled, "recording")} without a label could not be scored.";

        int anonymous = table.Rows.Count(row => row.Subject is null);
        if (anonymous > 0)
        {
            yield return $"No subject is known for {Text.Count(anonymous, "recording")}. If one person gave several, "
                + "they can be on both sides of a split, and the scores may be optimistic.";
        }
    }

    /// <summary>Recordings with the same fingerprint are copies, and must not be in different folds.</summary>
    public static IEnumerable<string> OfDuplicates(
        FeatureTable table,
        IReadOnlyList<double?> fingerprints,
        Partition partition
    )
    {
        var audible = Enumerable.Range(0, table.Rows.Count).Where(row => fingerprints[row].HasValue);
        var parted = audible.GroupBy(row => fingerprints[row]).Where(SpansFolds).ToArray();
        if (parted.Length == 0)
            yield break;

        string subject = $"{Text.Count(parted.Length, "recording")} {(parted.Length == 1 ? "is" : "are")}";
        string examples = string.Join("; ", parted.Take(MostNamed).Select(Names));
        yield return $"By {partition.Protocol}, {subject} duplicated across folds, "
            + $"which flatters the scores: {examples}.";

        bool SpansFolds(IEnumerable<int> copies) => copies.DistinctBy(row => partition.Folds[row]).Count() > 1;

        string Names(IEnumerable<int> copies) => string.Join(" = ", copies.Select(row => table.Rows[row].Record));
    }

    /// <summary>A pipeline has to beat the source-only baseline by its whole paired interval.</summary>
    public static IEnumerable<string> OfConfound(IReadOnlyList<Evaluation> evaluations, IReadOnlyList<PairedTest> tests)
    {
        foreach (var baseline in evaluations.Where(item => item is { IsBaseline: true, Set: Evaluation.SourceOnly }))
        {
            var pipelines = evaluations.Where(item => !item.IsBaseline && item.Protocol == baseline.Protocol);
            var clearlyBetter = tests
                .Where(test => test.Worse == baseline && test.Difference.Low > 0)
                .Select(test => test.Better);
            string[] weak = [.. pipelines.Except(clearlyBetter).Select(item => item.Name)];
            if (weak.Length > 0)
                yield return $"By {baseline.Protocol}, no better than {Describe(baseline)}: {string.Join("; ", weak)}.";
        }
    }

    private static string Describe(Evaluation sourceOnly)
    {
        double score = sourceOnly.BalancedAccuracy.Value;
        return sourceOnly.Protocol == Protocol.BySource || score == Chance
            ? "chance"
            : $"guessing from the source without listening, which scores {Text.Number(score, "F3")}";
    }
}
