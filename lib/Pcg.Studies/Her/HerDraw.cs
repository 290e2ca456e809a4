using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>One draw of the paper's experiment. Everything is fitted on the training records alone.</summary>
/// <param name="Selected">The training and test rows in the 40 chosen features, least p-value first.</param>
/// <param name="Clusters">The two clusters of the training rows.</param>
/// <param name="Plain">The network without ADASYN.</param>
/// <param name="Balanced">The network with it.</param>
internal sealed record HerDraw(Split Selected, KMeans Clusters, Classifier Plain, Classifier Balanced)
{
    /// <summary>The classes of the paper's test set.</summary>
    public const int TestNormal = 259,
        TestAbnormal = 45;

    private static readonly Dictionary<string, int> FrequencyOf = Her
        .Features.Columns.Zip(HerFeatures.Layout.Select(feature => feature.Hz))
        .ToDictionary();

    public int[] FrequenciesHz => [.. Selected.Test.Columns.Select(column => FrequencyOf[column])];

    public static HerDraw Of(LabelledData data, HerChoices choices, int seed)
    {
        LabelledRow[] rows = [.. data.Rows];
        Seeds.Stream(seed, Streams.PaperTestSet).Shuffle(rows);

        // A small data set gives a quarter of each class.
        var test = rows.GroupBy(row => row.Label)
            .SelectMany(same =>
                same.Take(Math.Min(same.Key == Label.Normal ? TestNormal : TestAbnormal, same.Count() / 4))
            )
            .ToHashSet();
        var training = data.With(data.Rows.Where(row => !test.Contains(row)));
        var selection = Her.Selection(choices).Fit(training);
        var selected = new Split(selection.Apply(training), selection.Apply(data.With(data.Rows.Where(test.Contains))));
        var options = new RunOptions { Seed = seed, Threads = 1 };
        return new(
            selected,
            KMeans.Fit(selected.Training, 2, seed),
            Her.Network(adasyn: false).Fit(selected.Training, options),
            Her.Network(adasyn: true).Fit(selected.Training, options)
        );
    }

    /// <summary>The unsure cluster is the one that an all-zero vector falls in: the one nearest the origin.</summary>
    public bool IsUnsure(LabelledRow selectedRow) => Clusters.ClusterOf(selectedRow.Features) == 0;
}
