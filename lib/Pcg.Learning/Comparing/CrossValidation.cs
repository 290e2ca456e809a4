namespace Pcg.Learning;

/// <summary>
/// Fits pipelines on all folds but one, and asks them about that one. Nothing is learnt from a test fold, not even a
/// median.
/// </summary>
internal sealed class CrossValidation(FeatureTable table, IReadOnlyList<Partition> partitions, Scorer scorer)
{
    /// <summary>
    /// Each pipeline under each protocol. Importance is measured under <paramref name="main"/> alone.
    /// </summary>
    public Evaluation[] Evaluate(IReadOnlyList<Pipeline> pipelines, Protocol main, RunOptions options)
    {
        Job[] jobs =
        [
            .. from pipeline in pipelines
            from partition in partitions
            from fold in partition.EachFold
            select new Job(pipeline, partition, fold),
        ];
        FoldResult[] results = options.Map("Cross-validating", jobs, RunJob);

        var foldsOfEach = results.GroupBy(result => (result.Job.Pipeline, result.Job.Partition));
        return options.Map("Bootstrapping", [.. foldsOfEach], folds => Pooled([.. folds]));

        FoldResult RunJob(Job job)
        {
            // The jobs share the threads, so each has one.
            var own = options with { Seed = Seeds.Derive(options.Seed, job.Fold), Threads = 1, Progress = null };
            return Run(job, withImportance: job.Partition.Protocol == main, own);
        }
    }

    /// <summary>What answering without listening scores: from the source, and always with the commoner class.</summary>
    public IEnumerable<Evaluation> Baselines()
    {
        foreach (var partition in partitions)
            yield return Baseline(Evaluation.SourceOnly, partition, FromSource);
        foreach (var partition in partitions)
            yield return Baseline(Evaluation.Majority, partition, FromMajority);

        static Prediction FromSource(SourceBaseline known, FeatureRow row) =>
            new(row.Record, known.ProbabilityAbnormal(row.Source), known.Predict(row.Source), FeatureRow.Ok);

        static Prediction FromMajority(SourceBaseline known, FeatureRow row)
        {
            var commoner = known.AbnormalShare > 0.5 ? Label.Abnormal : Label.Normal;
            return new Prediction(row.Record, known.AbnormalShare, commoner, FeatureRow.Ok);
        }
    }

    private Evaluation Baseline(string name, Partition partition, Func<SourceBaseline, FeatureRow, Prediction> guess)
    {
        var records = table.Rows.Select(row => (row.Source, row.Label!.Value));
        var knownIn = partition.EachFold.ToDictionary(
            fold => fold,
            fold => SourceBaseline.Fit([.. partition.Training(records, fold)])
        );
        Prediction[] predictions = [.. table.Rows.Zip(partition.Folds, (row, fold) => guess(knownIn[fold], row))];
        return new Evaluation(name, Evaluation.NoLearner, partition, predictions, scorer);
    }

    private FoldResult Run(Job job, bool withImportance, RunOptions options)
    {
        var (set, learner) = job.Pipeline;
        int[] columns = [.. set.Columns.Select(table.IndexOf)];
        bool HasFeatures(FeatureRow row) => Imputation.HasAny(row, columns);

        FeatureRow[] training = [.. job.Partition.Training(table.Rows, job.Fold).Where(HasFeatures)];
        if (training.DistinctBy(row => row.Label).Count() < 2)
        {
            string? reason = table.Rows.FirstOrDefault(row => !HasFeatures(row))?.Status;
            throw new AnalysisException($"{set.Name} gives features for too few records to learn from: {reason}");
        }

        var imputation = Imputation.Fit(training, columns);
        var classifier = learner.Fit(imputation.Fill(training, set.Columns, columns), options);

        FeatureRow[] test = [.. job.Partition.Test(table.Rows, job.Fold)];
        var importance = withImportance
            ? PermutationImportance.Of(classifier, imputation.Fill(test, set.Columns, columns), set, options.Seed)
            : [];
        return new FoldResult(job, [.. test.Select(Predict)], importance);

        Prediction Predict(FeatureRow row)
        {
            if (!HasFeatures(row))
                return new Prediction(row.Record, ProbabilityAbnormal: null, Predicted: null, row.Status);

            double probability = classifier.ProbabilityAbnormal(imputation.Fill(row, columns));
            return new Prediction(row.Record, probability, classifier.Decide(probability), row.Status);
        }
    }

    /// <summary>One pipeline's folds under one protocol, as one evaluation.</summary>
    private Evaluation Pooled(FoldResult[] folds)
    {
        var (pipeline, partition, _) = folds[0].Job;
        var byRecord = folds.SelectMany(fold => fold.Predictions).ToDictionary(prediction => prediction.Record);
        Prediction[] predictions = [.. table.Rows.Select(row => byRecord[row.Record])];

        var fallsOfGroup = folds.SelectMany(fold => fold.Importance).GroupBy(group => group.Key, group => group.Value);
        return new Evaluation(pipeline.Set.Name, pipeline.Learner.Name, partition, predictions, scorer)
        {
            Importance = fallsOfGroup.ToDictionary(falls => falls.Key, falls => Score.Of(falls.Average(), falls)),
        };
    }

    private sealed record Job(Pipeline Pipeline, Partition Partition, int Fold);

    private sealed record FoldResult(Job Job, Prediction[] Predictions, Dictionary<string, double> Importance);
}
