namespace Pcg.Learning;

/// <summary>
/// How much the AUC on test rows falls when a group of features is shuffled among them (Breiman, 2001).
/// </summary>
internal static class PermutationImportance
{
    /// <summary>
    /// A set with more columns is shuffled in groups: those whose names differ only in their last word.
    /// </summary>
    private const int MostSingleColumns = 16;

    /// <summary>The fall for each group. There is none if the rows lack a class.</summary>
    public static Dictionary<string, double> Of(Classifier classifier, LabelledData test, FeatureSet set, int seed)
    {
        if (test.CountOfSmallerClass == 0)
            return [];

        // Each row takes the shuffled features from its partner.
        int[] partnerOf = [.. Enumerable.Range(0, test.Rows.Count)];
        Seeds.Stream(seed, Streams.Importance).Shuffle(partnerOf);

        double intact = Auc(shuffled: []);
        string[] groupOf = [.. GroupNames(set)];
        var columnsOfGroup = Enumerable.Range(0, groupOf.Length).GroupBy(column => groupOf[column]);
        return columnsOfGroup.ToDictionary(group => group.Key, group => intact - Auc([.. group]));

        double Auc(int[] shuffled)
        {
            var rows = Enumerable.Range(0, test.Rows.Count);
            var scores = rows.ToLookup(row => test.Rows[row].Label, row => Probability(row, shuffled));
            return Roc.Area([.. scores[Label.Abnormal]], [.. scores[Label.Normal]]);
        }

        double Probability(int row, int[] shuffled)
        {
            double[] features = test.Rows[row].Features.ToArray();
            var partner = test.Rows[partnerOf[row]];
            foreach (int column in shuffled)
                features[column] = partner.Features[column];
            return classifier.ProbabilityAbnormal(features);
        }
    }

    /// <summary>The group of each column. In a union, each set is one.</summary>
    private static IEnumerable<string> GroupNames(FeatureSet set)
    {
        if (set.Parts.Count > 1)
            return set.Parts.SelectMany(part => part.Columns.Select(_ => part.Name));
        if (set.Columns.Count > MostSingleColumns)
            return set.Columns.Select(column => column[..column.LastIndexOf('_')]);
        return set.Columns;
    }
}
