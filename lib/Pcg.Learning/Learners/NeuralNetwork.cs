namespace Pcg.Learning;

/// <summary>
/// One layer of tanh units under a softmax of two classes, which is a logistic unit. Adam trains it until the loss on a
/// validation part of the training rows stops falling. Standardise the features first.
/// </summary>
/// <param name="hiddenUnits">The number of tanh units.</param>
public sealed class NeuralNetwork(int hiddenUnits = 30) : Learner
{
    private const int BatchSize = 32;
    private const int MaxEpochs = 300;
    private const int PatienceEpochs = 15;
    private const double ValidationShare = 0.15;
    private const double LearningRate = 3e-3;
    private const double WeightDecay = 0.01;

    /// <summary>It keeps the loss finite.</summary>
    private const double LeastProbability = 1e-12;

    private readonly int _hiddenUnits = Require.InRange(hiddenUnits, 1, NetworkClassifier.MostHiddenUnits);

    /// <inheritdoc/>
    public override string Name => $"a network of {Text.Count(_hiddenUnits, "unit")}";

    /// <inheritdoc/>
    public override string Identity => $"network(units={_hiddenUnits})";

    /// <inheritdoc/>
    public override Classifier Fit(LabelledData training, RunOptions? options = null)
    {
        var random = Seeds.Stream(options?.Seed ?? 0, Streams.NeuralNetwork);
        var (fitting, validation) = Splits.Stratified(training, ValidationShare, random.Next());
        Example[] examples = [.. fitting.Rows.Select(Example.Of)];

        // The optimiser changes the network's weights in place.
        float[] weights = StartingWeights(training.Columns.Count, random);
        var network = new NetworkClassifier(training.Columns, weights);
        var optimiser = new Adam(weights, WeightDecay);
        var gradient = new float[weights.Length];

        var best = new Checkpoint(Epoch: 0, Loss: double.PositiveInfinity, weights);
        for (int epoch = 0; epoch < MaxEpochs; epoch++)
        {
            if (epoch - best.Epoch > PatienceEpochs)
                break;

            options?.Cancellation.ThrowIfCancellationRequested();
            random.Shuffle(examples);
            foreach (Example[] batch in examples.Chunk(BatchSize))
            {
                ComputeGradient(network, batch, gradient);
                optimiser.Step(gradient, LearningRate);
            }

            double loss = LogLoss(network, validation);
            if (loss < best.Loss)
                best = new Checkpoint(epoch, loss, [.. weights]);
        }

        return new NetworkClassifier(training.Columns, best.Weights);
    }

    private static void ComputeGradient(NetworkClassifier network, Example[] batch, float[] gradient)
    {
        Array.Clear(gradient);
        foreach (var example in batch)
            network.AddGradient(example.Inputs, example.Target, example.Weight / BatchSize, gradient);
    }

    /// <summary>−Σ weight · ln p(true class).</summary>
    private static double LogLoss(NetworkClassifier network, LabelledData data)
    {
        double logLikelihood = 0;
        foreach (var row in data.Rows)
        {
            double p = network.ProbabilityAbnormal(row.Features);
            double ofTrueClass = row.IsAbnormal ? p : 1 - p;
            logLikelihood += row.Weight * Math.Log(LeastProbability + ofTrueClass);
        }

        return -logLikelihood;
    }

    private float[] StartingWeights(int features, Random random)
    {
        var weights = new float[NetworkClassifier.WeightCount(features, _hiddenUnits)];
        for (int i = 0; i < weights.Length; i++)
            weights[i] = (float)(random.Gaussian() / Math.Sqrt(features + _hiddenUnits));
        return weights;
    }

    private readonly record struct Example(float[] Inputs, int Target, double Weight)
    {
        public static Example Of(LabelledRow row) =>
            new(NetworkClassifier.Inputs(row.Features), row.Target, row.Weight);
    }

    private sealed record Checkpoint(int Epoch, double Loss, float[] Weights);
}
