namespace Pcg.Learning;

/// <summary>Which records are kept apart when a learner is scored, and so which question the score answers.</summary>
public sealed class Protocol
{
    private const int FoldCount = 5;

    private readonly Func<IReadOnlyList<Case>, int, int[]> _folds;

    private Protocol(string name, string question, Func<IReadOnlyList<Case>, int, int[]> folds) =>
        (Name, Question, _folds) = (name, question, folds);

    /// <summary>Five folds of records, stratified by source and label. One person can be on both sides.</summary>
    public static Protocol ByRecord { get; } =
        new("record", "what most papers report", (cases, seed) =>
            Deal([.. cases.Select((item, i) => item with { Group = $"{i}" })], FoldCount, seed, "record")
        );

    /// <summary>Five folds of whole subjects, stratified by source and label.</summary>
    public static Protocol BySubject { get; } =
        new("subject", "a new patient on a known device", (cases, seed) => Deal(cases, FoldCount, seed, "subject"));

    /// <summary>Each source is left out in turn. Only the score per source means anything here.</summary>
    public static Protocol BySource { get; } =
        new("source", "a new clinic", (cases, _) =>
            cases.Select(item => item.Source).Distinct().Order(StringComparer.Ordinal).ToList()
                is { Count: > 1 } sources
                ? [.. cases.Select(item => sources.IndexOf(item.Source))]
                : throw new AnalysisException("leaving one source out needs at least 2 sources, but there is 1")
        );

    /// <summary>All three.</summary>
    public static IReadOnlyList<Protocol> All { get; } = [ByRecord, BySubject, BySource];

    /// <summary>Its name, as <c>--protocols</c> takes it.</summary>
    public string Name { get; }

    /// <summary>What its score tells of.</summary>
    public string Question { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Deals out whole groups, the largest first, each to the fold that has the least of its kind so far. scikit-learn: <c>StratifiedGroupKFold</c>.</summary>
    internal static int[] Deal(IReadOnlyList<Case> cases, int folds, int seed, string unit)
    {
        foreach (var label in Enum.GetValues<Label>())
        {
            if (
                cases.Where(item => item.Label == label).DistinctBy(item => item.Group).Count() is var count
                && count < folds
            )
            {
                throw new AnalysisException(
                    $"{folds} folds need at least {Text.Count(folds, unit)} of each class, but only {count} {(count == 1 ? "is" : "are")} {label.Word()}"
                );
            }
        }

        var groups = cases.Index().GroupBy(item => item.Item.Group).ToArray();
        Seeds.Stream(seed, 70).Shuffle(groups);
        var sizes = cases.CountBy(item => (item.Source, item.Label)).ToDictionary();
        var dealt = sizes.ToDictionary(stratum => stratum.Key, _ => new int[folds]);
        int[] result = new int[cases.Count];
        int[][] ofClass = [new int[folds], new int[folds]];
        foreach (var group in groups.OrderByDescending(group => group.Count()))
        {
            int fold = Enumerable
                .Range(0, folds)
                .MinBy(candidate =>
                    (
                        group.Sum(member =>
                            (double)dealt[(member.Item.Source, member.Item.Label)][candidate]
                            / sizes[(member.Item.Source, member.Item.Label)]
                        ),
                        group.Sum(member => ofClass[(int)member.Item.Label][candidate])
                    )
                );
            foreach (var (index, item) in group)
            {
                result[index] = fold;
                dealt[(item.Source, item.Label)][fold]++;
                ofClass[(int)item.Label][fold]++;
            }
        }

        return result;
    }

    /// <summary>The fold in which each case is tested.</summary>
    /// <exception cref="AnalysisException">The cases cannot be split so.</exception>
    internal int[] Folds(IReadOnlyList<Case> cases, int seed)
    {
        int[] folds = _folds(cases, seed);
        return
            folds
                .Distinct()
                .Where(fold => cases.Where((_, i) => folds[i] != fold).DistinctBy(item => item.Label).Count() < 2)
                .ToArray()
                is [var bare, ..]
            ? throw new AnalysisException(
                $"without the fold of {cases[Array.IndexOf(folds, bare)].Source}, only one class is left to learn from"
            )
            : folds;
    }
}

/// <summary>What a split knows of a record. One without a subject is a group of its own, and those without a source share one.</summary>
internal readonly record struct Case(string Group, string Source, Label Label)
{
    public static Case Of(Recording recording) =>
        new(
            recording.Subject is null ? $"record {recording.Name}" : $"subject {recording.Subject}",
            recording.Source ?? "",
            recording.Label!.Value
        );
}
