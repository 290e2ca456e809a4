using System.Numerics;
using System.Numerics.Tensors;
using static Pcg.StateNetwork;

namespace Pcg;

/// <summary>
/// Back-propagation through a <see cref="StateNetwork"/>, for the cross-entropy of the states plus that of hearing a
/// heart. An error is the slope of that loss against a value.
/// </summary>
internal sealed class NetworkGradient
{
    /// <summary>Keeps the loss finite.</summary>
    private const double LeastProbability = 1e-12;

    private readonly StateNetwork _network;

    /// <summary>The weights, with each tap as outputs × inputs.</summary>
    private readonly float[] _transposed = new float[WeightCount];

    public NetworkGradient(StateNetwork network)
    {
        _network = network;
        foreach (var layer in Layers)
        {
            for (int tap = 0; tap < layer.Taps; tap++)
                Transpose(layer, tap);
        }
    }

    /// <summary>Adds one example's gradient, summed over its frames, and returns its loss.</summary>
    public double AddTo(float[] gradient, float[] input, FrameLabel[] labels)
    {
        int frames = labels.Length;
        int rows = Rows(frames);
        var layerInputs = new List<float[]>();
        var beliefs = FrameBeliefs.Of(_network.Run(input, layerInputs), frames);

        float[] outputErrors = OutputErrors(beliefs, labels);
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

        return Loss(beliefs, labels);
    }

    /// <summary>−Σ log P(label) over the frames whose label is known.</summary>
    private static double Loss(FrameBeliefs beliefs, FrameLabel[] labels)
    {
        double loss = 0;
        for (int frame = 0; frame < labels.Length; frame++)
        {
            if (labels[frame] == FrameLabel.Unknown)
                continue;

            double heard = beliefs.Heard[frame];
            double probability = labels[frame].State() is { } state ? heard * beliefs.States[state][frame] : 1 - heard;
            loss -= Math.Log(LeastProbability + probability);
        }

        return loss;
    }

    /// <summary>
    /// For a softmax or a sigmoid under cross-entropy, a logit's error is its probability less the truth.
    /// </summary>
    private static float[] OutputErrors(FrameBeliefs beliefs, FrameLabel[] labels)
    {
        var errors = new float[Rows(labels.Length) * Outputs];
        for (int frame = 0; frame < labels.Length; frame++)
        {
            if (labels[frame] == FrameLabel.Unknown)
                continue;

            // This output is the logit of not being heard, which turns the sign.
            var row = errors.AsSpan(frame * Outputs, Outputs);
            HeartState? trueState = labels[frame].State();
            double trulyHeard = trueState is null ? 0 : 1;
            row[AbsentOutput] = (float)(trulyHeard - beliefs.Heard[frame]);
            if (trueState is null)
                continue;

            foreach (var state in HeartStates.All)
            {
                double truth = state == trueState ? 1 : 0;
                row[state.Place()] = (float)(beliefs.States[state][frame] - truth);
            }
        }

        return errors;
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
        for (int tap = 0; tap < layer.Taps; tap++)
        {
            MatrixProduct.Add(
                a: input.AsSpan(layer.InputStart(tap)),
                rowStep: 1,
                depthStep: layer.Inputs,
                b: errors,
                c: gradient.AsSpan(layer.TapStart(tap)),
                rows: layer.Inputs,
                depth: rows,
                columns: layer.Outputs
            );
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
