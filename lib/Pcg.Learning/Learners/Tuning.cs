namespace Pcg.Learning;

/// <summary>Picks the candidate of best balanced accuracy by stratified cross-validation within the training rows, then fits it to them all.</summary>
public sealed class Tuning : Learner
{
    private readonly Learner[] _candidates;
    private readonly int _folds;
    private Resampler[] _resamplers = [];

    /// <summary>Chooses among one or more candidates. The first wins a tie.</summary>
    public Tuning(IEnumerable<Learner> candidates, int folds = 3)
    {
        (_candidates, _folds) = ([.. candidates], Require.AtLeast(folds, 2));
        if (_candidates.Length == 0)
            throw new ArgumentException("Tuning needs at least one candidate.", nameof(candidates));
    }

    /// <inheritdoc/>
    public override string Name =>
        string.Concat(_resamplers.Select(resampler => $"{resampler.Name}, then "))
        + $"the best of {Text.Count(_candidates.Length, "candidate")} over {_folds} folds";

    /// <summary>The same search with a resampling inside each fold, so that no synthetic row is made from a row that judges the candidates.</summary>
    public override Tuning After(Resampler resampler) =>
        new(_candidates, _folds) { _resamplers = [resampler, .. _resamplers] };

    /// <inheritdoc/>
    public override TunedClassifier Fit(LabelledData training, RunOptions? options = null)
    {
        var run = options ?? new RunOptions();
        LabelledData Resampled(LabelledData rows) =>
            _resamplers.Aggregate(rows, (data, resampler) => resampler.Resample(data, run.Seed));

        Split[] folds =
        [
            .. Splits
                .StratifiedFolds(training, _folds, run.Seed)
                .Select(fold => fold with { Training = Resampled(fold.Training) }),
        ];
        var trials = run.Map("Tuning", _candidates, candidate => new Trial(
            candidate,
            folds
                .Select(fold =>
                    candidate.Fit(fold.Training, run with { Threads = 1, Progress = null }).Score(fold.Test)
                )
                .Aggregate((sum, fold) => sum + fold)
        ));
        var best = trials.MaxBy(trial => trial.Validation.BalancedAccuracy)!;
        return new TunedClassifier(best.Learner.Fit(Resampled(training), run), trials, best);
    }
}
