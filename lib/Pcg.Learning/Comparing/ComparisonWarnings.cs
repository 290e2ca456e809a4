namespace Pcg.Learning;

/// <summary>Says in words what would make a score mislead.</summary>
internal static class ComparisonWarnings
{
    private const int MostNamed = 3;

    public static IEnumerable<string> OfData(Dataset data, FeatureTable table)
    {
        if (data.Count > table.Rows.Count)
            yield return $"{Text.Count(data.Count - table.Rows.Count, "recording")} without a label could not be scored.";
        if (table.Rows.Count(row => row.Subject is null) is > 0 and var count)
            yield return $"No subject is known for {Text.Count(count, "recording")}. If one person gave several, they can be on both sides of a split, and the scores may be optimistic.";
    }

    public static IEnumerable<string> OfDuplicates(
        FeatureTable table,
        IReadOnlyList<double?> fingerprints,
        Protocol protocol,
        int[] folds
    ) =>
        fingerprints
            .Index()
            .Where(row => row.Item.HasValue)
            .GroupBy(row => row.Item, row => row.Index)
            .Where(same => same.DistinctBy(row => folds[row]).Count() > 1)
            .ToArray()
            is [_, ..] copies
            ?
            [
                $"By {protocol}, {Text.Count(copies.Length, "recording")} {(copies.Length == 1 ? "is" : "are")} duplicated across folds, which flatters the scores: "
                    + $"{string.Join("; ", copies.Take(MostNamed).Select(same => string.Join(" = ", same.Select(row => table.Rows[row].Record))))}.",
            ]
            : [];

    /// <summary>A pipeline has to beat the confound by its whole paired interval.</summary>
    public static IEnumerable<string> OfConfound(
        IReadOnlyList<Evaluation> evaluations,
        IReadOnlyList<PairedTest> tests
    ) =>
        from baseline in evaluations
        where baseline is { IsBaseline: true, Set: Evaluation.SourceOnly }
        let weak = evaluations
            .Where(item =>
                !item.IsBaseline
                && item.Protocol == baseline.Protocol
                && !tests.Any(test => test.Better == item && test.Worse == baseline && test.Difference.Low > 0)
            )
            .ToArray()
        where weak.Length > 0
        let bar = baseline.Protocol == Protocol.BySource || baseline.BalancedAccuracy.Value == 0.5
            ? "chance"
            : $"guessing from the source without listening, which scores {Text.Number(baseline.BalancedAccuracy.Value, "F3")}"
        select $"By {baseline.Protocol}, no better than {bar}: {string.Join("; ", weak.Select(item => item.Name))}.";
}
