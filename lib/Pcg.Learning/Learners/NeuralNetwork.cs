using System.Numerics.Tensors;

namespace Pcg.Learning;

/// <summary>
/// One layer of tanh units under a softmax of two classes, which is a logistic unit. Adam trains it until the loss on a validation
/// part of the training rows stops falling. Standardise the features first.
/// </summary>
/// <param name="hiddenUnits">The number of tanh units.</param>
public sealed class NeuralNetwork(int hiddenUnits = 30) : Learner
{
    private const int BatchSize = 32,
        MaxEpochs = 300,
        Patience = 15;
    private const double ValidationShare = 0.15,
        Rate = 3e-3,
        Decay = 0.01;

    private readonly int _hidden = Require.InRange(hiddenUnits, 1, 4096);

    /// <inheritdoc/>
    public override string Name => $"a network of {Text.Count(_hidden, "unit")}";

    /// <inheritdoc/>
    public override Classifier Fit(LabelledData training, RunOptions? options = null)
    {
        var random = Seeds.Stream(options?.Seed ?? 0, Streams.NeuralNetwork);
        var split = Splits.Stratified(training, ValidationShare, random.Next());
        int inputs = training.Columns.Count;
        float[] weights =
        [
            .. Enumerable
                .Range(0, NetworkClassifier.WeightCount(inputs, _hidden))
                .Select(_ => (float)(random.Gaussian() / Math.Sqrt(inputs + _hidden))),
        ];
        var (network, optimiser, gradient) = (
            new NetworkClassifier(training.Columns, weights),
            new Adam(weights, Decay),
            new float[weights.Length]
        );
        (float[] Features, LabelledRow Row)[] rows =
        [
            .. split.Training.Rows.Select(row => (NetworkClassifier.Singles(row.Features), row)),
        ];

        var best = (Loss: double.PositiveInfinity, Epoch: 0, Weights: weights);
        for (int epoch = 0; epoch < MaxEpochs && epoch - best.Epoch <= Patience; epoch++)
        {
            options?.Cancellation.ThrowIfCancellationRequested();
            random.Shuffle(rows);
            foreach (var batch in rows.Chunk(BatchSize))
            {
                Array.Clear(gradient);
                foreach (var (features, row) in batch)
                    network.AddGradient(features, row.Label, row.Weight / BatchSize, gradient);
                optimiser.Step(gradient, Rate);
            }

            double loss = -split.Test.Rows.Sum(row =>
                row.Weight
                * Math.Log(
                    1e-12 + Math.Abs((row.Label == Label.Normal ? 1 : 0) - network.ProbabilityAbnormal(row.Features))
                )
            );
            if (loss < best.Loss)
                best = (loss, epoch, [.. weights]);
        }

        return new NetworkClassifier(training.Columns, best.Weights);
    }
}

/// <summary>A trained <see cref="NeuralNetwork"/>. The weights are a row for each input and one of biases, then those of the output.</summary>
internal sealed class NetworkClassifier(IReadOnlyList<string> columns, float[] weights) : Classifier(columns)
{
    private readonly int _hidden = (weights.Length - 1) / (columns.Count + 2);

    public float[] Weights => weights;

    public static int WeightCount(int inputs, int hidden) => ((inputs + 2) * hidden) + 1;

    /// <summary>The features, and a 1 for the biases.</summary>
    public static float[] Singles(ReadOnlySpan<double> features) =>
        [.. features.ToArray().Select(value => (float)Math.Clamp(value, -1e30, 1e30)), 1];

    public void AddGradient(float[] features, Label label, double weight, Span<float> gradient)
    {
        Span<float> units = stackalloc float[_hidden];
        float error = (float)(weight * (Forward(features, units) - (label == Label.Abnormal ? 1 : 0)));
        gradient[^1] += error;
        for (int unit = 0, output = features.Length * _hidden; unit < _hidden; unit++, output++)
        {
            gradient[output] += error * units[unit];
            units[unit] = error * weights[output] * (1 - (units[unit] * units[unit]));
        }

        for (int i = 0; i < features.Length; i++)
        {
            TensorPrimitives.MultiplyAdd(
                units,
                features[i],
                gradient.Slice(i * _hidden, _hidden),
                gradient.Slice(i * _hidden, _hidden)
            );
        }
    }

    protected override double Probability(ReadOnlySpan<double> features) =>
        Forward(Singles(features), stackalloc float[_hidden]);

    private double Forward(float[] features, Span<float> units)
    {
        for (int i = 0; i < features.Length; i++)
            TensorPrimitives.MultiplyAdd(weights.AsSpan(i * _hidden, _hidden), features[i], units, units);
        double logOdds = weights[^1];
        for (int unit = 0; unit < _hidden; unit++)
            logOdds += weights[(features.Length * _hidden) + unit] * (units[unit] = MathF.Tanh(units[unit]));
        return LogisticModel.Sigmoid(logOdds);
    }
}
