using System.Numerics;
using System.Numerics.Tensors;
using static Pcg.StateNetwork;

namespace Pcg;

/// <summary>Back-propagation through a <see cref="StateNetwork"/>, for the cross-entropy of the states plus that of hearing a heart.</summary>
internal sealed class NetworkGradient
{
    private readonly StateNetwork _network;
    private readonly float[] _transposed = new float[WeightCount];

    public NetworkGradient(StateNetwork network)
    {
        _network = network;
        foreach (
            var (layer, tap) in Layers.SelectMany(layer =>
                Enumerable.Range(0, layer.Taps).Select(tap => (layer, layer.Tap(tap)))
            )
        )
        {
            for (int i = 0; i < layer.Inputs; i++)
            {
                for (int j = 0; j < layer.Outputs; j++)
                    _transposed[tap + (j * layer.Inputs) + i] = network.Weights[tap + (i * layer.Outputs) + j];
            }
        }
    }

    /// <summary>Adds one example's gradient, summed over its frames, and returns its loss.</summary>
    public double AddTo(float[] gradient, float[] input, sbyte[] targets)
    {
        var seen = new List<float[]>();
        var (loss, outputErrors) = Errors(FrameBeliefs.Of(_network.Run(input, seen), targets.Length), targets);
        int rows = Rows(targets.Length);
        float[] stateErrors = new float[rows * Channels],
            inputErrors = new float[(rows + (2 * Margin)) * Channels];
        for (int index = Layers.Count - 1; index >= 0; index--)
        {
            var (layer, layerInput) = (Layers[index], seen[index]);
            float[] errors = index == Layers.Count - 1 ? outputErrors : stateErrors;
            var biases = gradient.AsSpan(layer.Biases, layer.Outputs);
            for (int row = 0; row < rows; row++)
                TensorPrimitives.Add(biases, errors.AsSpan(row * layer.Outputs, layer.Outputs), biases);

            Array.Clear(inputErrors);
            for (int tap = 0; tap < layer.Taps; tap++)
            {
                int shifted = (Margin + layer.Shift(tap)) * layer.Inputs;
                MatrixProduct.Add(
                    layerInput.AsSpan(shifted),
                    1,
                    layer.Inputs,
                    errors,
                    gradient.AsSpan(layer.Tap(tap)),
                    layer.Inputs,
                    rows,
                    layer.Outputs
                );
                if (index > 0)
                {
                    MatrixProduct.Add(
                        errors,
                        layer.Outputs,
                        1,
                        _transposed.AsSpan(layer.Tap(tap)),
                        inputErrors.AsSpan(shifted),
                        rows,
                        layer.Outputs,
                        layer.Inputs
                    );
                }
            }

            if (index > 0)
            {
                AddWherePositive(
                    stateErrors,
                    inputErrors.AsSpan(Margin * Channels),
                    layerInput.AsSpan(Margin * Channels)
                );
            }
        }

        return loss;
    }

    /// <summary>The slope of relu.</summary>
    private static void AddWherePositive(Span<float> sums, ReadOnlySpan<float> errors, ReadOnlySpan<float> activations)
    {
        for (int i = 0; i < sums.Length; i += Vector<float>.Count)
        {
            var active = Vector.GreaterThan<float>(new(activations[i..]), default);
            (new Vector<float>(sums[i..]) + (active & new Vector<float>(errors[i..]))).CopyTo(sums[i..]);
        }
    }

    private static (double Loss, float[] Errors) Errors(FrameBeliefs beliefs, sbyte[] targets)
    {
        double loss = 0;
        var errors = new float[Rows(targets.Length) * Outputs];
        foreach (var (t, target) in targets.Index().Where(frame => frame.Item != TrainingClip.Unknown))
        {
            bool heard = target >= 0;
            errors[(t * Outputs) + AbsentOutput] = (float)((heard ? 1 : 0) - beliefs.Heard[t]);
            loss -= Math.Log(1e-12 + (heard ? beliefs.Heard[t] * beliefs.States[target][t] : 1 - beliefs.Heard[t]));
            for (int state = 0; heard && state < DurationDecoder.States; state++)
                errors[(t * Outputs) + state] = (float)(beliefs.States[state][t] - (state == target ? 1 : 0));
        }

        return (loss, errors);
    }
}
