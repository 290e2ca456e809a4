using System.Numerics.Tensors;

namespace Pcg;

/// <summary>
/// A temporal convolutional network (Bai et al., 2018): a linear layer, residual blocks h += conv(relu(h)) of three dilated taps,
/// and a linear layer. For each frame it gives four logits of the states, and the log-odds that no heart is heard.
/// </summary>
/// <param name="weights">For each layer its taps, each inputs × outputs, then its biases.</param>
internal sealed class StateNetwork(float[] weights)
{
    public const int Channels = 48,
        Outputs = MatrixProduct.ColumnTile,
        AbsentOutput = DurationDecoder.States;

    /// <summary>Rows of zeros before and after each layer's input, as many as the widest dilation.</summary>
    public const int Margin = 48;

    /// <summary>So many rows stay in the processor's cache while a layer's taps pass over them.</summary>
    private const int BlockRows = 64;

    private static readonly int[] Dilations = [1, 2, 4, 8, 16, 32, 48, 1, 3, 9, 27, 1];

    public static IReadOnlyList<Layer> Layers { get; } = Lay();

    public static int WeightCount => Layers[^1].End;

    public float[] Weights { get; } =
        weights.Length == WeightCount
            ? weights
            : throw new ArgumentException($"The network has {WeightCount} weights.", nameof(weights));

    /// <summary>Frames rounded up to whole tiles.</summary>
    public static int Rows(int frames) =>
        (frames + MatrixProduct.RowTile - 1) / MatrixProduct.RowTile * MatrixProduct.RowTile;

    /// <summary>A row of <see cref="Outputs"/> for each row of <see cref="NetworkInput"/>.</summary>
    /// <param name="input">The rows.</param>
    /// <param name="seen">If given, gets each layer's input with its margins, which training needs.</param>
    public float[] Run(float[] input, List<float[]>? seen = null)
    {
        int frames = input.Length / NetworkInput.Width,
            rows = Rows(frames);
        float[] state = new float[rows * Channels],
            output = new float[rows * Outputs],
            padded = [];
        foreach (var layer in Layers)
        {
            if (seen is not null || padded.Length != (rows + (2 * Margin)) * layer.Inputs)
                padded = new float[(rows + (2 * Margin)) * layer.Inputs];
            seen?.Add(padded);
            if (layer.Start == 0)
                input.CopyTo(padded, Margin * layer.Inputs);
            else
                TensorPrimitives.Max(state.AsSpan(0, frames * Channels), 0, padded.AsSpan(Margin * Channels));

            float[] target = layer.End == WeightCount ? output : state;
            for (int first = 0; first < rows; first += BlockRows)
            {
                AddLayer(
                    layer,
                    padded.AsSpan(first * layer.Inputs),
                    target.AsSpan(first * layer.Outputs),
                    Math.Min(BlockRows, rows - first)
                );
            }
        }

        return output;
    }

    private void AddLayer(Layer layer, ReadOnlySpan<float> padded, Span<float> target, int rows)
    {
        for (int row = 0; row < rows; row++)
        {
            TensorPrimitives.Add(
                target.Slice(row * layer.Outputs, layer.Outputs),
                Weights.AsSpan(layer.Biases, layer.Outputs),
                target[(row * layer.Outputs)..]
            );
        }

        for (int tap = 0; tap < layer.Taps; tap++)
        {
            MatrixProduct.Add(
                padded[((Margin + layer.Shift(tap)) * layer.Inputs)..],
                layer.Inputs,
                1,
                Weights.AsSpan(layer.Tap(tap)),
                target,
                rows,
                layer.Inputs,
                layer.Outputs
            );
        }
    }

    private static List<Layer> Lay()
    {
        List<Layer> layers = [new(0, NetworkInput.Width, Channels, Taps: 1, Dilation: 0)];
        foreach (int dilation in Dilations)
            layers.Add(new(layers[^1].End, Channels, Channels, Taps: 3, dilation));
        return [.. layers, new(layers[^1].End, Channels, Outputs, Taps: 1, Dilation: 0)];
    }

    /// <summary>A layer's shape, and where its weights lie.</summary>
    internal sealed record Layer(int Start, int Inputs, int Outputs, int Taps, int Dilation)
    {
        public int Biases => Tap(Taps);

        public int End => Biases + Outputs;

        public int Tap(int tap) => Start + (tap * Inputs * Outputs);

        public int Shift(int tap) => (tap - 1) * Dilation;
    }
}
