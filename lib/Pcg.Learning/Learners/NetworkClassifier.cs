using System.Numerics.Tensors;

namespace Pcg.Learning;

/// <summary>A trained <see cref="NeuralNetwork"/>.</summary>
/// <param name="columns">The features.</param>
/// <param name="weights">
/// Rows with a weight for each hidden unit: one for each feature, one of biases, and one for the output. Last comes the
/// output's bias.
/// </param>
internal sealed class NetworkClassifier(IReadOnlyList<string> columns, float[] weights) : Classifier(columns)
{
    public const int MostHiddenUnits = 4096;

    /// <summary>The hidden units' biases, and the output's weights.</summary>
    private const int RowsBeyondFeatures = 2;

    private const double LargestInput = 1e30;

    private readonly int _hiddenUnits = HiddenUnitCount(columns.Count, weights.Length);

    public float[] Weights => weights;

    public static int WeightCount(int features, int hiddenUnits) => ((features + RowsBeyondFeatures) * hiddenUnits) + 1;

    public static int HiddenUnitCount(int features, int weightCount) =>
        (weightCount - 1) / (features + RowsBeyondFeatures);

    /// <summary>The features in single precision, and a 1 for the biases.</summary>
    public static float[] Inputs(ReadOnlySpan<double> features)
    {
        var inputs = new float[features.Length + 1];
        for (int i = 0; i < features.Length; i++)
            inputs[i] = (float)Math.Clamp(features[i], -LargestInput, LargestInput);
        inputs[^1] = 1;
        return inputs;
    }

    protected override double Probability(ReadOnlySpan<double> features)
    {
        float[] inputs = Inputs(features);
        Span<float> units = stackalloc float[_hiddenUnits];
        for (int input = 0; input < inputs.Length; input++)
            TensorPrimitives.MultiplyAdd(Row(input), inputs[input], units, units);

        var outputWeights = Row(inputs.Length);
        double logOdds = weights[^1];
        for (int unit = 0; unit < units.Length; unit++)
        {
            units[unit] = MathF.Tanh(units[unit]);
            logOdds += outputWeights[unit] * units[unit];
        }

        return LogisticModel.Sigmoid(logOdds);
    }

    private ReadOnlySpan<float> Row(int row) => weights.AsSpan(row * _hiddenUnits, _hiddenUnits);
}
