namespace Pcg.Learning;

/// <summary>Which records are kept apart when a learner is scored, and so which question the score answers.</summary>
public sealed class Protocol
{
    private const int FoldCount = 5;

    private readonly Func<Dataset, int, IEnumerable<int>> _deal;

    /// <summary>
    /// A protocol of your own. <see cref="Grouped"/> and <see cref="LeavingOut"/> make the usual kinds.
    /// </summary>
    /// <param name="name">Its name in tables.</param>
    /// <param name="question">What its score tells of.</param>
    /// <param name="deal">From the labelled recordings and a seed, the fold in which each is tested.</param>
    public Protocol(string name, string question, Func<Dataset, int, IEnumerable<int>> deal)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Name = name;
        Question = question;
        _deal = deal;
    }

    /// <summary>Five folds of records, stratified by source and label. One person can be on both sides.</summary>
    public static Protocol ByRecord { get; } =
        Grouped("record", "what most papers report", recording => recording.Name);

    /// <summary>Five folds of whole subjects, stratified by source and label.</summary>
    public static Protocol BySubject { get; } =
        Grouped("subject", "a new patient on a known device", recording => Case.Of(recording).Group);

    /// <summary>Each source is left out in turn. Only the score per source means anything here.</summary>
    public static Protocol BySource { get; } =
        LeavingOut("source", "a new clinic", recording => recording.Source ?? "");

    /// <summary>All three.</summary>
    public static IReadOnlyList<Protocol> All { get; } = [ByRecord, BySubject, BySource];

    /// <summary>Its name, as <c>--protocols</c> takes it.</summary>
    public string Name { get; }

    /// <summary>What its score tells of.</summary>
    public string Question { get; }

    /// <summary>
    /// Folds of whole groups, stratified by source and label. scikit-learn: <c>StratifiedGroupKFold</c>.
    /// </summary>
    /// <param name="name">What a group is, such as "family".</param>
    /// <param name="question">What its score tells of.</param>
    /// <param name="groupOf">Recordings with the same key stay on one side.</param>
    /// <param name="folds">How many folds.</param>
    public static Protocol Grouped(string name, string question, Func<Recording, string> groupOf, int folds = FoldCount)
    {
        Require.AtLeast(folds, 2);
        return new Protocol(name, question, Deal);

        int[] Deal(Dataset data, int seed)
        {
            Case[] cases = [.. data.Select(recording => Case.Of(recording) with { Group = groupOf(recording) })];
            return GroupFolds.Deal(cases, folds, seed, unit: name);
        }
    }

    /// <summary>Each group is a fold, in the order of their keys. scikit-learn: <c>LeaveOneGroupOut</c>.</summary>
    /// <inheritdoc cref="Grouped" path="/param[@name!='folds']"/>
    public static Protocol LeavingOut(string name, string question, Func<Recording, string> groupOf)
    {
        return new Protocol(name, question, Deal);

        IEnumerable<int> Deal(Dataset data, int seed)
        {
            List<string> groups = [.. data.Select(groupOf).Distinct().Order(StringComparer.Ordinal)];
            if (groups.Count < 2)
            {
                throw new AnalysisException(
                    $"leaving one {name} out needs at least 2 {name}s, but there is {groups.Count}"
                );
            }

            return data.Select(recording => groups.IndexOf(groupOf(recording)));
        }
    }

    /// <summary>The fold in which each recording is tested, as a comparison with that seed has it.</summary>
    /// <exception cref="AnalysisException">A recording has no label, or they cannot be split so.</exception>
    public IReadOnlyList<int> FoldsOf(Dataset labelled, int seed = 0)
    {
        if (labelled.FirstOrDefault(recording => recording.Label is null) is { } bare)
            throw new AnalysisException($"{bare.Name} has no label, and so no fold; leave it out with Where");

        int[] folds = [.. _deal(labelled, seed)];
        if (folds.Length != labelled.Count)
        {
            string recordings = Text.Count(labelled.Count, "recording");
            throw new InvalidOperationException(
                $"The protocol {Name} gave {Text.Count(folds.Length, "fold")} for {recordings}."
            );
        }

        if (folds.Distinct().Count() < 2)
        {
            throw new AnalysisException(
                $"the protocol {Name} puts all recordings in one fold, which leaves none to learn from"
            );
        }

        foreach (int fold in folds.Distinct())
        {
            var training = labelled.Where((_, index) => folds[index] != fold);
            if (training.DistinctBy(recording => recording.Label).Count() < 2)
            {
                var first = labelled[Array.IndexOf(folds, fold)];
                string tested = this == BySource ? first.Source ?? "" : first.Name;
                throw new AnalysisException($"without the fold of {tested}, only one class is left to learn from");
            }
        }

        return folds;
    }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
