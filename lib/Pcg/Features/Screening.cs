namespace Pcg;

/// <summary>
/// Tests every feature of a table alone. The tests take records as independent, so several of one person make them too
/// bold.
/// </summary>
public static class Screening
{
    private const int FewestOfEachClass = 2;

    /// <summary>
    /// A line for each feature over all records, and within each source that has two records of each class.
    /// </summary>
    public static IReadOnlyList<ScreenedFeature> Run(FeatureTable table, RunOptions? options = null)
    {
        options ??= new RunOptions();
        var groups = GroupsOf(table);
        int[] columns = [.. Enumerable.Range(0, table.Columns.Count)];
        var linesByColumn = options.Map("Screening", columns, column => TestColumn(table, column, groups));
        return WithQValues([.. linesByColumn.SelectMany(lines => lines)]);
    }

    /// <summary>All rows together; and each source's, if there are several.</summary>
    private static List<Group> GroupsOf(FeatureTable table)
    {
        List<Group> groups = [new(Source: null, [.. table.Rows])];
        var sources = table.Rows.Where(row => row.Source is not null).ToLookup(row => row.Source);
        if (sources.Count > 1)
            groups.AddRange(sources.Select(source => new Group(source.Key, [.. source])));
        return groups;
    }

    private static List<ScreenedFeature> TestColumn(FeatureTable table, int column, List<Group> groups)
    {
        var lines = new List<ScreenedFeature>();
        foreach (var group in groups)
        {
            double[] abnormal = group.Values(column, Label.Abnormal);
            double[] normal = group.Values(column, Label.Normal);
            if (abnormal.Length >= FewestOfEachClass && normal.Length >= FewestOfEachClass)
                lines.Add(Test(table.Columns[column], group.Source, abnormal, normal));
        }

        return lines;
    }

    private static ScreenedFeature Test(string feature, string? source, double[] abnormal, double[] normal)
    {
        double? effectSize = CohensD(Moments.Of(abnormal), Moments.Of(normal));
        var rankSum = Wilcoxon.RankSum(abnormal, normal);
        var kolmogorovSmirnov = KolmogorovSmirnov.TwoSample(abnormal, normal);

        // The AUC is Mann and Whitney's U over the number of pairs.
        double auc = rankSum.Statistic / abnormal.Length / normal.Length;
        return new ScreenedFeature(feature, source, auc, effectSize, rankSum.PValue, kolmogorovSmirnov.PValue);
    }

    private static double? CohensD(Moments abnormal, Moments normal)
    {
        double sumOfSquares =
            (abnormal.PopulationVariance * abnormal.Count) + (normal.PopulationVariance * normal.Count);
        double pooledDeviation = Math.Sqrt(sumOfSquares / (abnormal.Count + normal.Count - 2));
        return pooledDeviation > 0 ? (abnormal.Mean - normal.Mean) / pooledDeviation : null;
    }

    private static IReadOnlyList<ScreenedFeature> WithQValues(ScreenedFeature[] lines)
    {
        double[] rankSumQ = MultipleTests.BenjaminiHochberg([.. lines.Select(line => line.RankSumP)]);
        double[] smirnovQ = MultipleTests.BenjaminiHochberg([.. lines.Select(line => line.KolmogorovSmirnovP)]);
        return [.. lines.Select((line, i) => line with { RankSumQ = rankSumQ[i], KolmogorovSmirnovQ = smirnovQ[i] })];
    }

    /// <summary>Rows that are tested together. The source is null for all rows.</summary>
    private sealed record Group(string? Source, FeatureRow[] Rows)
    {
        /// <summary>Missing values are left out.</summary>
        public double[] Values(int column, Label label)
        {
            var values = Rows.Where(row => row.Label == label).Select(row => row.Values[column]);
            return [.. values.Where(value => value.HasValue).Select(value => value!.Value)];
        }
    }
}
