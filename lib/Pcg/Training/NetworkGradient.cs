using System.Numerics;
using System.Numerics.Tensors;
using static Pcg.StateNetwork;

namespace Pcg;

/// <summary>
/// Back-propagation through a <see cref="StateNetwork"/>, for the sum of the cross-entropies of all that it
/// is asked: the state, and whether it hears a heart, a murmur, S3 and S4. An error is the slope of that loss against a
/// value.
/// </summary>
internal sealed class NetworkGradient
{
    /// <summary>Keeps the loss finite.</summary>
    private const double LeastProbability = 1e-12;

    private readonly StateNetwork _network;
    private readonly double _murmurWeight;

    /// <summary>The weights, with each tap as outputs × inputs.</summary>
    private readonly float[] _transposed;

    /// <param name="network">The weights as they are now.</param>
    /// <param name="murmurWeight">How much the murmur's cross-entropy counts against each of the others.</param>
    public NetworkGradient(StateNetwork network, double murmurWeight)
    {
        _network = network;
        _murmurWeight = murmurWeight;
        _transposed = new float[network.Weights.Length];
        foreach (var layer in Layers)
        {
            for (int tap = 0; tap < layer.Taps; tap++)
                Transpose(layer, tap);
        }
    }

    private IReadOnlyList<NetworkLayer> Layers => _network.Design.Layers;

    /// <summary>Adds one example's gradient, summed over its frames, and returns its loss.</summary>
    public double AddTo(float[] gradient, float[] input, FrameTruth[] truths)
    {
        int frames = truths.Length;
        int rows = Rows(frames);
        var layerInputs = new List<float[]>();
        float[] outputs = _network.Run(input, layerInputs);

        var outputErrors = new float[outputs.Length];
        double loss = SetOutputErrors(outputErrors, outputs, truths);
        var hiddenErrors = new float[rows * Channels];
        var inputErrors = new float[PaddedRows(frames) * Channels];
        for (int index = Layers.Count - 1; index >= 0; index--)
        {
            var layer = Layers[index];
            float[] layerInput = layerInputs[index];
            float[] errors = layer.IsLast ? outputErrors : hiddenErrors;
            AddBiasGradient(gradient, layer, errors, rows);
            AddTapGradients(gradient, layer, layerInput, errors, rows);
            if (layer.IsFirst)
                break;

            // The blocks are residual, so the errors that come through a layer join those that pass it by.
            const int Margin = MarginRows * Channels;
            SetInputErrors(inputErrors, layer, errors, rows);
            AddWherePositive(hiddenErrors, inputErrors.AsSpan(Margin), layerInput.AsSpan(Margin));
        }

        return loss;
    }

    /// <summary>
    /// For a softmax or a sigmoid under cross-entropy, a logit's error is its probability less the truth. Returns the
    /// loss: −Σ log P(truth) over all that is known.
    /// </summary>
    private double SetOutputErrors(float[] errors, float[] outputs, FrameTruth[] truths)
    {
        var states = FrameBeliefs.Of(outputs, truths.Length).States;
        double loss = 0;
        for (int frame = 0; frame < truths.Length; frame++)
        {
            var truth = truths[frame];
            int row = frame * Outputs;
            loss += SetSigmoidError(row + AbsentOutput, truth.IsWithoutHeart);
            loss += SetSigmoidError(row + MurmurOutput, truth.Murmur, _murmurWeight);
            loss += SetSigmoidError(row + S3Output, truth.S3);
            loss += SetSigmoidError(row + S4Output, truth.S4);
            if (truth.State is not { } trueState)
                continue;

            foreach (var state in HeartStates.All)
                errors[row + state.Place()] = (float)(states[state][frame] - (state == trueState ? 1 : 0));
            loss -= Math.Log(LeastProbability + states[trueState][frame]);
        }

        return loss;

        double SetSigmoidError(int index, Truth truth, double weight = 1)
        {
            if (truth == Truth.Unknown)
                return 0;

            double error = LogisticModel.Sigmoid(outputs[index]) - (truth == Truth.Yes ? 1 : 0);
            errors[index] = (float)(weight * error);
            return -weight * Math.Log(LeastProbability + 1 - Math.Abs(error));
        }
    }

    private static void AddBiasGradient(float[] gradient, NetworkLayer layer, float[] errors, int rows)
    {
        var biases = gradient.AsSpan(layer.BiasStart, layer.Outputs);
        for (int row = 0; row < rows; row++)
            TensorPrimitives.Add(biases, errors.AsSpan(row * layer.Outputs, layer.Outputs), biases);
    }

    /// <summary>For each tap, its gradient += shifted inputᵀ × errors.</summary>
    private static void AddTapGradients(float[] gradient, NetworkLayer layer, float[] input, float[] errors, int rows)
    {
        for (int first = 0; first < rows; first += CachedRows)
        {
            for (int tap = 0; tap < layer.Taps; tap++)
            {
                MatrixProduct.Add(
                    a: input.AsSpan(layer.InputStart(tap) + (first * layer.Inputs)),
                    rowStep: 1,
                    depthStep: layer.Inputs,
                    b: errors.AsSpan(first * layer.Outputs),
                    c: gradient.AsSpan(layer.TapStart(tap)),
                    rows: layer.Inputs,
                    depth: Math.Min(CachedRows, rows - first),
                    columns: layer.Outputs
                );
            }
        }
    }

    /// <summary>The slope of relu: sums += errors, wherever the activation is above 0.</summary>
    private static void AddWherePositive(Span<float> sums, ReadOnlySpan<float> errors, ReadOnlySpan<float> activations)
    {
        for (int i = 0; i < sums.Length; i += Vector<float>.Count)
        {
            var isActive = Vector.GreaterThan<float>(new Vector<float>(activations[i..]), Vector<float>.Zero);
            var passed = isActive & new Vector<float>(errors[i..]);
            var sum = new Vector<float>(sums[i..]) + passed;
            sum.CopyTo(sums[i..]);
        }
    }

    /// <summary>The sum over the taps of errors × weightsᵀ, each shifted back to the rows that the tap read.</summary>
    private void SetInputErrors(float[] inputErrors, NetworkLayer layer, float[] errors, int rows)
    {
        Array.Clear(inputErrors);
        for (int tap = 0; tap < layer.Taps; tap++)
        {
            MatrixProduct.Add(
                a: errors,
                rowStep: layer.Outputs,
                depthStep: 1,
                b: _transposed.AsSpan(layer.TapStart(tap)),
                c: inputErrors.AsSpan(layer.InputStart(tap)),
                rows: rows,
                depth: layer.Outputs,
                columns: layer.Inputs
            );
        }
    }

    private void Transpose(NetworkLayer layer, int tap)
    {
        var weights = _network.Weights.AsSpan(layer.TapStart(tap));
        var transposed = _transposed.AsSpan(layer.TapStart(tap));
        for (int input = 0; input < layer.Inputs; input++)
        {
            for (int output = 0; output < layer.Outputs; output++)
                transposed[(output * layer.Inputs) + input] = weights[(input * layer.Outputs) + output];
        }
    }
}
