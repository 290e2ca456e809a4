namespace Pcg.Learning;

/// <summary>Rows to learn from, and other rows to be scored on.</summary>
public sealed record Split(LabelledData Training, LabelledData Test);

/// <summary>
/// Random splits of records that keep the classes' shares. They ignore subjects and sources, as most papers do, so one person or
/// one stethoscope can be on both sides.
/// </summary>
public static class Splits
{
    /// <summary>One split, with at least one row of each class on each side. scikit-learn: <c>train_test_split(stratify=y)</c>.</summary>
    public static Split Stratified(LabelledData data, double testShare = 0.25, int seed = 0)
    {
        data.RequireOfEachClass(2, "a split");
        int total = (int)Math.Ceiling(Require.InRange(testShare, 0.01, 0.99) * data.Rows.Count),
            abnormals = data.CountOf(Label.Abnormal);
        int abnormal = Math.Clamp((int)Math.Round((double)total * abnormals / data.Rows.Count), 1, abnormals - 1);
        int normal = Math.Clamp(total - abnormal, 1, data.Rows.Count - abnormals - 1);
        int[] places = PlacesInClass(data, seed);
        return Cut(data, row => places[row] < (data.Rows[row].Label == Label.Abnormal ? abnormal : normal));
    }

    /// <summary>Splits in which each row is tested exactly once. scikit-learn: <c>StratifiedKFold(shuffle=True)</c>.</summary>
    public static IReadOnlyList<Split> StratifiedFolds(LabelledData data, int folds = 5, int seed = 0)
    {
        data.RequireOfEachClass(Require.AtLeast(folds, 2), $"cross-validation in {folds} folds");
        int[] places = PlacesInClass(data, seed);
        return [.. Enumerable.Range(0, folds).Select(fold => Cut(data, row => places[row] % folds == fold))];
    }

    /// <summary>Each row's place in a shuffle of its own class.</summary>
    private static int[] PlacesInClass(LabelledData data, int seed)
    {
        int[] order = [.. Enumerable.Range(0, data.Rows.Count)],
            places = new int[order.Length],
            counts = new int[2];
        Seeds.Stream(seed, Streams.StratifiedSplit).Shuffle(order);
        foreach (int row in order)
            places[row] = counts[(int)data.Rows[row].Label]++;
        return places;
    }

    private static Split Cut(LabelledData data, Func<int, bool> isTest) =>
        new(data.With(data.Rows.Where((_, row) => !isTest(row))), data.With(data.Rows.Where((_, row) => isTest(row))));
}
