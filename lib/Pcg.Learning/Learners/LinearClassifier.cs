namespace Pcg.Learning;

/// <summary>Answers abnormal where w · x + b is above 0.</summary>
public sealed class LinearClassifier : Classifier
{
    private readonly double[] _weights;

    internal LinearClassifier(IReadOnlyList<string> columns, double[] weights, double intercept, double steepness = 1)
        : base(columns)
    {
        _weights = weights;
        Intercept = intercept;
        Steepness = steepness;
    }

    /// <summary>w.</summary>
    public IReadOnlyList<double> Weights => _weights;

    /// <summary>b.</summary>
    public double Intercept { get; }

    /// <summary>What turns w · x + b into log-odds.</summary>
    internal double Steepness { get; }

    /// <inheritdoc/>
    protected override double Probability(ReadOnlySpan<double> features)
    {
        double score = Sums.Dot(_weights, features) + Intercept;
        return LogisticModel.Sigmoid(Steepness * score);
    }
}
