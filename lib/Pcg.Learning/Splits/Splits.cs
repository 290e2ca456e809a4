namespace Pcg.Learning;

/// <summary>Rows to learn from, and other rows to be scored on.</summary>
public sealed record Split(LabelledData Training, LabelledData Test);

/// <summary>
/// Random splits of records that keep the classes' shares. They ignore subjects and sources, as most papers do, so one
/// person or one stethoscope can be on both sides.
/// </summary>
public static class Splits
{
    private const double LeastTestShare = 0.01;
    private const double MostTestShare = 0.99;

    /// <summary>
    /// One split, with at least one row of each class on each side. scikit-learn: <c>train_test_split(stratify=y)</c>.
    /// </summary>
    /// <example>
    /// <code>
    /// LabelledRow Row(int index) => new([index], index % 5 == 0 ? Label.Abnormal : Label.Normal);
    /// var data = new LabelledData(["x"], Enumerable.Range(0, 100).Select(Row));
    /// var (training, test) = Splits.Stratified(data, testShare: 0.25);
    /// Console.WriteLine($"{training.CountOf(Label.Abnormal)} of {training.Rows.Count}"); // Prints: 15 of 75
    /// Console.WriteLine($"{test.CountOf(Label.Abnormal)} of {test.Rows.Count}"); // Prints: 5 of 25
    /// </code>
    /// </example>
    public static Split Stratified(LabelledData data, double testShare = 0.25, int seed = 0)
    {
        data.RequireOfEachClass(2, "a split");
        Require.InRange(testShare, LeastTestShare, MostTestShare);
        int abnormal = data.CountOf(Label.Abnormal);
        int normal = data.Rows.Count - abnormal;

        int tested = (int)Math.Ceiling(testShare * data.Rows.Count);
        int abnormalInProportion = (int)Math.Round((double)tested * abnormal / data.Rows.Count);
        int abnormalTested = Math.Clamp(abnormalInProportion, 1, abnormal - 1);
        int normalTested = Math.Clamp(tested - abnormalTested, 1, normal - 1);

        int[] places = PlacesInClass(data, seed);
        return Cut(data, row => places[row] < (data.Rows[row].IsAbnormal ? abnormalTested : normalTested));
    }

    /// <summary>
    /// Splits in which each row is tested exactly once. scikit-learn: <c>StratifiedKFold(shuffle=True)</c>.
    /// </summary>
    /// <example>
    /// <code>
    /// LabelledRow Row(int x) => new([x], x >= 80 ? Label.Abnormal : Label.Normal);
    /// var data = new LabelledData(["x"], Enumerable.Range(0, 100).Select(Row));
    /// var folds = Splits.StratifiedFolds(data, folds: 5);
    /// var scores = folds.Select(fold => new ThresholdRule().Fit(fold.Training).Score(fold.Test));
    /// var pooled = scores.Aggregate((sum, score) => sum + score);
    /// Console.WriteLine($"{pooled.Total} answers, accuracy {pooled.Accuracy:F1}");
    /// // Prints: 100 answers, accuracy 1.0
    /// </code>
    /// </example>
    public static IReadOnlyList<Split> StratifiedFolds(LabelledData data, int folds = 5, int seed = 0)
    {
        Require.AtLeast(folds, 2);
        data.RequireOfEachClass(folds, $"cross-validation in {folds} folds");
        int[] places = PlacesInClass(data, seed);
        return [.. Enumerable.Range(0, folds).Select(Testing)];

        Split Testing(int fold) => Cut(data, row => places[row] % folds == fold);
    }

    /// <summary>Each row's place in a shuffle of its own class.</summary>
    private static int[] PlacesInClass(LabelledData data, int seed)
    {
        int[] order = [.. Enumerable.Range(0, data.Rows.Count)];
        Seeds.Stream(seed, Streams.StratifiedSplit).Shuffle(order);

        var places = new int[order.Length];
        foreach (var classmates in order.GroupBy(row => data.Rows[row].Label))
        {
            foreach (var (place, row) in classmates.Index())
                places[row] = place;
        }

        return places;
    }

    private static Split Cut(LabelledData data, Func<int, bool> isTest)
    {
        var training = data.Rows.Where((_, row) => !isTest(row));
        var test = data.Rows.Where((_, row) => isTest(row));
        return new Split(data.With(training), data.With(test));
    }
}
