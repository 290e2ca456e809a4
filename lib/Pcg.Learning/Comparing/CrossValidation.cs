namespace Pcg.Learning;

/// <summary>Fits a pipeline on all folds but one and asks it about that one. Nothing is learnt from a test fold, not even a median.</summary>
internal static class CrossValidation
{
    /// <summary>A set with more columns is shuffled in groups: those whose names differ only in their last word.</summary>
    private const int MostSingleColumns = 16;

    /// <returns>The predictions for the fold's rows, by row; and each group's importance there, if wanted.</returns>
    public static (Dictionary<int, Prediction> Predictions, Dictionary<string, double> Importance) Fold(
        FeatureTable table,
        Pipeline pipeline,
        int[] folds,
        int fold,
        bool withImportance,
        RunOptions options
    )
    {
        int[] columns = table.IndicesOf(pipeline.Set.Columns);
        FeatureRow[] training = [.. table.Rows.Where((row, i) => folds[i] != fold && Imputation.HasAny(row, columns))];
        if (training.DistinctBy(row => row.Label).Count() < 2)
        {
            throw new AnalysisException(
                $"{pipeline.Set.Name} gives features for too few records to learn from: {table.Rows.FirstOrDefault(row => !Imputation.HasAny(row, columns))?.Status}"
            );
        }

        var imputation = Imputation.Fit(training, columns);
        var classifier = pipeline.Learner.Fit(imputation.Fill(training, pipeline.Set.Columns, columns), options);

        var test = table.Rows.Index().Where(row => folds[row.Index] == fold).ToArray();
        var predictions = test.ToDictionary(
            row => row.Index,
            row =>
                Imputation.HasAny(row.Item, columns)
                && classifier.ProbabilityAbnormal(imputation.Fill(row.Item, columns)) is var p
                    ? new Prediction(row.Item.Record, p, classifier.Decide(p), row.Item.Status)
                    : new Prediction(row.Item.Record, null, null, row.Item.Status)
        );
        return (
            predictions,
            withImportance
                ? Importance(
                    classifier,
                    imputation.Fill(test.Select(row => row.Item), pipeline.Set.Columns, columns),
                    pipeline.Set,
                    options.Seed
                )
                : []
        );
    }

    /// <summary>Answers the commoner class of the training rows; or, by source, abnormal where that class has more than its overall share.</summary>
    public static Prediction[] Baseline(FeatureTable table, int[] folds, bool bySource)
    {
        static double Share(IEnumerable<FeatureRow> rows) => rows.Average(row => row.Label == Label.Abnormal ? 1 : 0);
        var known = folds
            .Distinct()
            .ToDictionary(
                fold => fold,
                fold =>
                    table.Rows.Where((_, i) => folds[i] != fold).ToArray() is var training
                        ? (
                            Overall: Share(training),
                            OfSource: training
                                .GroupBy(row => row.Source ?? "")
                                .ToDictionary(source => source.Key, Share)
                        )
                        : default
            );
        return
        [
            .. table.Rows.Select(
                (row, i) =>
                {
                    var (overall, ofSource) = known[folds[i]];
                    double p = bySource ? ofSource.GetValueOrDefault(row.Source ?? "", overall) : overall;
                    return new Prediction(
                        row.Record,
                        p,
                        p > (bySource ? overall : 0.5) ? Label.Abnormal : Label.Normal,
                        FeatureRow.Ok
                    );
                }
            ),
        ];
    }

    private static Dictionary<string, double> Importance(
        Classifier classifier,
        LabelledData test,
        FeatureSet set,
        int seed
    )
    {
        if (Enum.GetValues<Label>().Min(test.CountOf) == 0)
            return [];
        int[] partners = [.. Enumerable.Range(0, test.Rows.Count)];
        Seeds.Stream(seed, 72).Shuffle(partners);
        double Auc(int[] shuffled)
        {
            var scores = test
                .Rows.Index()
                .ToLookup(
                    row => row.Item.Label,
                    row =>
                    {
                        double[] features = row.Item.Features.ToArray();
                        foreach (int column in shuffled)
                            features[column] = test.Rows[partners[row.Index]].Features[column];
                        return classifier.ProbabilityAbnormal(features);
                    }
                );
            return Roc.Area([.. scores[Label.Abnormal]], [.. scores[Label.Normal]]);
        }

        double whole = Auc([]);
        var groups = set.Parts.SelectMany(part =>
            part.Columns.Select(column =>
                set.Parts.Count > 1 ? part.Name
                : part.Columns.Count > MostSingleColumns ? column[..column.LastIndexOf('_')]
                : column
            )
        );
        return groups
            .Index()
            .GroupBy(column => column.Item, column => column.Index)
            .ToDictionary(group => group.Key, group => whole - Auc([.. group]));
    }
}
