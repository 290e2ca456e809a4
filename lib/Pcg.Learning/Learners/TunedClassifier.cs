namespace Pcg.Learning;

/// <summary>One candidate of a <see cref="Tuning"/>, and its predictions pooled over the validation folds.</summary>
public sealed record Trial(Learner Learner, ConfusionMatrix Validation)
{
    /// <summary>What it was judged by: that balanced accuracy, or its mean within sources.</summary>
    public double? Score
    {
        get => field ?? Validation.BalancedAccuracy;
        internal init;
    }
}

/// <summary>The winner of a <see cref="Tuning"/>, with the record of the search.</summary>
public sealed class TunedClassifier : Classifier
{
    internal TunedClassifier(Classifier winner, IReadOnlyList<Trial> trials, Trial best)
        : base(winner.Columns)
    {
        Winner = winner;
        Trials = trials;
        Best = best;
    }

    /// <summary>Every candidate, in the order given.</summary>
    public IReadOnlyList<Trial> Trials { get; }

    /// <summary>The chosen one. Its validation score flatters it, since it was chosen for that score.</summary>
    public Trial Best { get; }

    /// <inheritdoc/>
    public override double Threshold => Winner.Threshold;

    internal Classifier Winner { get; }

    /// <inheritdoc/>
    protected override double Probability(ReadOnlySpan<double> features) => Winner.ProbabilityAbnormal(features);
}
