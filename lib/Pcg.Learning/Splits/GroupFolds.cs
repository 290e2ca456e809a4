namespace Pcg.Learning;

/// <summary>
/// Deals out whole groups, the largest first, each to the fold that has the least of its kind so far. A kind is a
/// source and a label. scikit-learn: <c>StratifiedGroupKFold</c>.
/// </summary>
internal sealed class GroupFolds
{
    private readonly Dictionary<Kind, int> _sizeOfKind;
    private readonly Dictionary<Kind, int[]> _dealtOfKind;
    private readonly Dictionary<Label, int[]> _dealtOfClass;

    private GroupFolds(IReadOnlyList<Case> cases, int folds)
    {
        _sizeOfKind = cases.CountBy(KindOf).ToDictionary();
        _dealtOfKind = _sizeOfKind.Keys.ToDictionary(kind => kind, _ => new int[folds]);
        _dealtOfClass = Enum.GetValues<Label>().ToDictionary(label => label, _ => new int[folds]);
    }

    /// <summary>The fold of each case.</summary>
    /// <param name="cases">The records.</param>
    /// <param name="folds">How many folds.</param>
    /// <param name="seed">It orders the groups of equal size.</param>
    /// <param name="unit">What a group is, for the error.</param>
    public static int[] Deal(IReadOnlyList<Case> cases, int folds, int seed, string unit)
    {
        RequireEnoughGroups(cases, folds, unit);
        var groups = Enumerable.Range(0, cases.Count).GroupBy(index => cases[index].Group).ToArray();
        Seeds.Stream(seed, Streams.Folds).Shuffle(groups);

        var dealer = new GroupFolds(cases, folds);
        var foldOf = new int[cases.Count];
        foreach (var group in groups.OrderByDescending(group => group.Count()))
        {
            Case[] members = [.. group.Select(index => cases[index])];
            int fold = Enumerable.Range(0, folds).MinBy(candidate => dealer.Crowding(members, candidate));
            foreach (int index in group)
            {
                foldOf[index] = fold;
                dealer.Add(cases[index], fold);
            }
        }

        return foldOf;
    }

    /// <summary>Whether each class has a group for every fold, as <see cref="Deal"/> needs.</summary>
    public static bool CanDeal(IReadOnlyList<Case> cases, int folds) =>
        Enum.GetValues<Label>().All(label => GroupCount(cases, label) >= folds);

    private static Kind KindOf(Case item) => new(item.Source, item.Label);

    private static int GroupCount(IReadOnlyList<Case> cases, Label label) =>
        cases.Where(item => item.Label == label).DistinctBy(item => item.Group).Count();

    private static void RequireEnoughGroups(IReadOnlyList<Case> cases, int folds, string unit)
    {
        foreach (var label in Enum.GetValues<Label>())
        {
            int count = GroupCount(cases, label);
            if (count >= folds)
                continue;

            string need = $"{folds} folds need at least {Text.Count(folds, unit)} of each class";
            throw new AnalysisException($"{need}, but only {count} {(count == 1 ? "is" : "are")} {label.Word()}");
        }
    }

    /// <summary>
    /// The share of the members' kinds that a fold already has; and, to break a tie, of their classes.
    /// </summary>
    private (double OfKind, int OfClass) Crowding(Case[] members, int fold)
    {
        double ofKind = members.Select(KindOf).Sum(kind => (double)_dealtOfKind[kind][fold] / _sizeOfKind[kind]);
        int ofClass = members.Sum(member => _dealtOfClass[member.Label][fold]);
        return (ofKind, ofClass);
    }

    private void Add(Case item, int fold)
    {
        _dealtOfKind[KindOf(item)][fold]++;
        _dealtOfClass[item.Label][fold]++;
    }

    private readonly record struct Kind(string Source, Label Label);
}
