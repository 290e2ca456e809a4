namespace Pcg.Learning;

/// <summary>
/// A way to learn a classifier. It holds settings alone, so one learner can be fitted many times, on many threads.
/// </summary>
public abstract class Learner
{
    /// <summary>What it is and how it is set, for reports.</summary>
    public abstract string Name { get; }

    /// <summary>Learns from rows of both classes. The same rows and seed give the same classifier.</summary>
    /// <exception cref="AnalysisException">There are too few rows of a class.</exception>
    public abstract Classifier Fit(LabelledData training, RunOptions? options = null);

    /// <summary>
    /// This learner with a resampling of its training rows first. Rows that it is scored on are never resampled.
    /// </summary>
    public virtual Learner After(Resampler resampler) => new Resampled(this, resampler);

    /// <summary>
    /// This learner behind a step that is learnt from its training rows alone, and then applied to whatever it is
    /// asked.
    /// </summary>
    public Learner After(FeatureStep featureStep) => new Stepped(this, featureStep);

    /// <summary>The same learner under a short name, for tables.</summary>
    public Learner Called(string name) => new Renamed(this, name);

    /// <inheritdoc/>
    public override string ToString() => Name;

    private sealed class Renamed(Learner learner, string name) : Learner
    {
        public override string Name => name;

        public override Classifier Fit(LabelledData training, RunOptions? options = null) =>
            learner.Fit(training, options);
    }

    private sealed class Stepped(Learner learner, FeatureStep step) : Learner
    {
        public override string Name => $"{step.Name}, then {learner.Name}";

        public override Classifier Fit(LabelledData training, RunOptions? options = null)
        {
            training.RequireOfEachClass(1, step.Name);
            var fittedStep = step.Fit(training);
            var inner = learner.Fit(fittedStep.Apply(training), options);
            return new SteppedClassifier(training.Columns, fittedStep, inner);
        }
    }

    private sealed class Resampled(Learner learner, Resampler resampler) : Learner
    {
        public override string Name => $"{resampler.Name}, then {learner.Name}";

        public override Classifier Fit(LabelledData training, RunOptions? options = null)
        {
            var resampled = resampler.Resample(training, options?.Seed ?? 0);
            return learner.Fit(resampled, options);
        }
    }
}
