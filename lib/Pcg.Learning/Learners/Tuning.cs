namespace Pcg.Learning;

/// <summary>
/// Picks the candidate of best balanced accuracy by stratified cross-validation within the training rows, then fits it
/// to them all.
/// </summary>
public sealed class Tuning : Learner
{
    private readonly Learner[] _candidates;
    private readonly int _folds;
    private Resampler[] _resamplers = [];

    /// <summary>Chooses among one or more candidates. The first wins a tie.</summary>
    public Tuning(IEnumerable<Learner> candidates, int folds = 3)
    {
        _candidates = [.. candidates];
        _folds = Require.AtLeast(folds, 2);
        if (_candidates.Length == 0)
            throw new ArgumentException("Tuning needs at least one candidate.", nameof(candidates));
    }

    /// <inheritdoc/>
    public override string Name =>
        string.Concat(_resamplers.Select(resampler => $"{resampler.Name}, then "))
        + $"the best of {Text.Count(_candidates.Length, "candidate")} over {_folds} folds";

    /// <summary>
    /// The same search with a resampling inside each fold, so that no synthetic row is made from a row that judges the
    /// candidates.
    /// </summary>
    public override Tuning After(Resampler resampler) =>
        new(_candidates, _folds) { _resamplers = [resampler, .. _resamplers] };

    /// <inheritdoc/>
    public override TunedClassifier Fit(LabelledData training, RunOptions? options = null)
    {
        options ??= new RunOptions();
        var plainFolds = Splits.StratifiedFolds(training, _folds, options.Seed);
        Split[] folds = [.. plainFolds.Select(fold => fold with { Training = Resampled(fold.Training, options.Seed) })];

        // The candidates share the threads, so each has one.
        var own = options with { Threads = 1, Progress = null };
        Trial[] trials = options.Map("Tuning", _candidates, candidate => Validate(candidate, folds, own));

        var best = trials.MaxBy(trial => trial.Validation.BalancedAccuracy)!;
        var winner = best.Learner.Fit(Resampled(training, options.Seed), options);
        return new TunedClassifier(winner, trials, best);
    }

    private static Trial Validate(Learner candidate, Split[] folds, RunOptions options)
    {
        var pooled = new ConfusionMatrix(0, 0, 0, 0);
        foreach (var fold in folds)
        {
            var classifier = candidate.Fit(fold.Training, options);
            pooled += classifier.Score(fold.Test);
        }

        return new Trial(candidate, pooled);
    }

    private LabelledData Resampled(LabelledData data, int seed)
    {
        foreach (var resampler in _resamplers)
            data = resampler.Resample(data, seed);
        return data;
    }
}
