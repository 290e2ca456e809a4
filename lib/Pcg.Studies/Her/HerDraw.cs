using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>One draw of the paper's experiment. Everything is fitted on the training records alone.</summary>
/// <param name="Selected">The training and test rows in the 40 chosen features, least p-value first.</param>
/// <param name="Clusters">The two clusters of the training rows.</param>
/// <param name="Plain">The network without ADASYN.</param>
/// <param name="Balanced">The network with it.</param>
internal sealed record HerDraw(Split Selected, KMeans Clusters, Classifier Plain, Classifier Balanced)
{
    private const int ClusterCount = 2;

    /// <summary>The one that an all-zero vector falls in: the one nearest the origin, which comes first.</summary>
    private const int UnsureCluster = 0;

    private static readonly Dictionary<string, HerFeatures.Feature> FeatureOfColumn = Her
        .Features.Columns.Zip(HerFeatures.Layout)
        .ToDictionary();

    public ConfusionMatrix PlainScore { get; } = Plain.Score(Selected.Test);

    public ConfusionMatrix BalancedScore { get; } = Balanced.Score(Selected.Test);

    /// <summary>The frequency of each chosen feature, least p-value first.</summary>
    public int[] FrequenciesHz => [.. Selected.Test.Columns.Select(column => FeatureOfColumn[column].Hz)];

    public static HerDraw Of(LabelledData data, HerChoices choices, int seed)
    {
        var split = DrawTestSet(data, seed);
        var selection = Her.Selection(choices).Fit(split.Training);
        var selected = new Split(selection.Apply(split.Training), selection.Apply(split.Test));

        var options = new RunOptions { Seed = seed, Threads = 1 };
        var clusters = KMeans.Fit(selected.Training, ClusterCount, seed);
        var plain = Her.Network(adasyn: false).Fit(selected.Training, options);
        var balanced = Her.Network(adasyn: true).Fit(selected.Training, options);
        return new HerDraw(selected, clusters, plain, balanced);
    }

    /// <summary>The share of the test records that fall in the unsure cluster.</summary>
    public double UnsurePercent()
    {
        var rows = Selected.Test.Rows;
        int unsure = rows.Count(row => Clusters.ClusterOf(row.Features) == UnsureCluster);
        return 100.0 * unsure / rows.Count;
    }

    /// <summary>As many test records of each class as the paper has. A small data set gives a quarter.</summary>
    private static Split DrawTestSet(LabelledData data, int seed)
    {
        LabelledRow[] shuffled = [.. data.Rows];
        Seeds.Stream(seed, Streams.PaperTestSet).Shuffle(shuffled);

        var testRows = new HashSet<LabelledRow>();
        foreach (var ofClass in shuffled.GroupBy(row => row.Label))
        {
            int inPaper = ofClass.Key == Label.Normal ? HerPaper.NormalTestRecords : HerPaper.AbnormalTestRecords;
            int quarter = ofClass.Count() / 4;
            testRows.UnionWith(ofClass.Take(Math.Min(inPaper, quarter)));
        }

        var training = data.With(data.Rows.Where(row => !testRows.Contains(row)));
        var test = data.With(data.Rows.Where(testRows.Contains));
        return new Split(training, test);
    }
}
