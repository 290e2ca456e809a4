namespace Pcg.Learning;

/// <summary>A way to learn a classifier. It holds settings alone, so one learner can be fitted many times, on many threads.</summary>
public abstract class Learner
{
    /// <summary>What it is and how it is set, for reports.</summary>
    public abstract string Name { get; }

    /// <summary>Learns from rows of both classes. The same rows and seed give the same classifier.</summary>
    /// <exception cref="AnalysisException">There are too few rows of a class.</exception>
    public abstract Classifier Fit(LabelledData training, RunOptions? options = null);

    /// <summary>This learner with a resampling of its training rows first. Rows that it is scored on are never resampled.</summary>
    public virtual Learner After(Resampler resampler) => new Resampled(this, resampler);

    /// <inheritdoc/>
    public override string ToString() => Name;

    private sealed class Resampled(Learner learner, Resampler resampler) : Learner
    {
        public override string Name => $"{resampler.Name}, then {learner.Name}";

        public override Classifier Fit(LabelledData training, RunOptions? options = null) => learner.Fit(resampler.Resample(training, options?.Seed ?? 0), options);
    }
}
