namespace Pcg;

/// <summary>How well one feature alone tells abnormal from normal.</summary>
/// <param name="Feature">Its column.</param>
/// <param name="Source">The source that it was tested within; null for all records.</param>
/// <param name="Auc">The chance that an abnormal record has the higher value: 0.5 for none, and as telling near 0 as near 1.</param>
/// <param name="EffectSize">Cohen's d: the abnormal mean less the normal one, over the pooled standard deviation; null if that is 0.</param>
/// <param name="RankSumP">The rank-sum test's p-value.</param>
/// <param name="KolmogorovSmirnovP">The Kolmogorov–Smirnov test's.</param>
public sealed record ScreenedFeature(
    string Feature,
    string? Source,
    double Auc,
    double? EffectSize,
    double RankSumP,
    double KolmogorovSmirnovP
)
{
    /// <summary><see cref="RankSumP"/> under false-discovery control over the whole table.</summary>
    public double RankSumQ { get; init; }

    /// <summary><see cref="KolmogorovSmirnovP"/> under the same.</summary>
    public double KolmogorovSmirnovQ { get; init; }
}

/// <summary>Tests every feature of a table alone. The tests take records as independent, so several of one person make them too bold.</summary>
public static class Screening
{
    /// <summary>A line for each feature over all records, and within each source that has two records of each class.</summary>
    public static IReadOnlyList<ScreenedFeature> Run(FeatureTable table, RunOptions? options = null)
    {
        var sources = table.Rows.Where(row => row.Source is not null).GroupBy(row => row.Source).ToArray();
        (string? Source, FeatureRow[] Rows)[] groups =
        [
            (null, [.. table.Rows]),
            .. sources.Length > 1 ? sources.Select(source => (source.Key, source.ToArray())) : [],
        ];
        ScreenedFeature[] lines =
        [
            .. (options ?? new())
                .Map("Screening", [.. table.Columns.Index()], column =>
                    groups
                        .Select(group =>
                            Test(
                                column.Item,
                                group.Source,
                                Values(group.Rows, column.Index, Label.Abnormal),
                                Values(group.Rows, column.Index, Label.Normal)
                            )
                        )
                        .ToArray()
                )
                .SelectMany(feature => feature.OfType<ScreenedFeature>()),
        ];
        double[] rankSum = MultipleTests.BenjaminiHochberg([.. lines.Select(line => line.RankSumP)]),
            gap = MultipleTests.BenjaminiHochberg([.. lines.Select(line => line.KolmogorovSmirnovP)]);
        return [.. lines.Select((line, i) => line with { RankSumQ = rankSum[i], KolmogorovSmirnovQ = gap[i] })];
    }

    private static double[] Values(FeatureRow[] rows, int column, Label label) =>
        [
            .. rows.Where(row => row.Label == label && row.Values[column].HasValue)
                .Select(row => row.Values[column]!.Value),
        ];

    private static ScreenedFeature? Test(string feature, string? source, double[] abnormal, double[] normal)
    {
        if (abnormal.Length < 2 || normal.Length < 2)
            return null;
        Moments a = Moments.Of(abnormal),
            n = Moments.Of(normal);
        double pooled = Math.Sqrt(
            ((a.PopulationVariance * a.Count) + (n.PopulationVariance * n.Count)) / (a.Count + n.Count - 2)
        );
        var rankSum = Wilcoxon.RankSum(abnormal, normal);
        return new(
            feature,
            source,
            rankSum.Statistic / a.Count / n.Count,
            pooled > 0 ? (a.Mean - n.Mean) / pooled : null,
            rankSum.PValue,
            KolmogorovSmirnov.TwoSample(abnormal, normal).PValue
        );
    }
}
