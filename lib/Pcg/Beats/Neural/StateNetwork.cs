using System.Numerics.Tensors;

namespace Pcg;

/// <summary>
/// A temporal convolutional network (Bai et al., 2018): a linear layer, residual blocks h += conv(relu(h)) of three
/// dilated taps, and a linear layer. For each frame it gives four logits of the states, and the log-odds that no heart
/// is heard.
/// </summary>
internal sealed class StateNetwork
{
    public const int Channels = 48;

    /// <summary>A row of outputs fills a whole tile, though only its first five are used.</summary>
    public const int Outputs = MatrixProduct.ColumnTile;

    /// <summary>The output after those of the states.</summary>
    public const int AbsentOutput = HeartStates.Count;

    /// <summary>Rows of zeros before and after each layer's input, as many as the widest dilation.</summary>
    public const int MarginRows = 48;

    /// <summary>So many rows stay in the processor's cache while a layer's taps pass over them.</summary>
    private const int CachedRows = 64;

    private static readonly int[] Dilations = [1, 2, 4, 8, 16, 32, 48, 1, 3, 9, 27, 1];

    /// <param name="weights">For each layer its taps, each inputs × outputs, then its biases.</param>
    public StateNetwork(float[] weights)
    {
        if (weights.Length != WeightCount)
            throw new ArgumentException($"The network has {WeightCount} weights.", nameof(weights));
        Weights = weights;
    }

    public static IReadOnlyList<NetworkLayer> Layers { get; } = LayOut();

    public static int WeightCount => Layers[^1].End;

    public float[] Weights { get; }

    /// <summary>Frames rounded up to whole tiles.</summary>
    public static int Rows(int frames)
    {
        int tiles = (frames + MatrixProduct.RowTile - 1) / MatrixProduct.RowTile;
        return tiles * MatrixProduct.RowTile;
    }

    /// <summary>The rows with both margins.</summary>
    public static int PaddedRows(int frames) => Rows(frames) + (2 * MarginRows);

    /// <summary>A row of <see cref="Outputs"/> for each row of <see cref="NetworkInput"/>.</summary>
    /// <param name="input">The rows.</param>
    /// <param name="layerInputs">If given, gets each layer's input with its margins, which training needs.</param>
    public float[] Run(float[] input, List<float[]>? layerInputs = null)
    {
        int frames = input.Length / NetworkInput.Width;
        int rows = Rows(frames);
        var hidden = new float[rows * Channels];
        var output = new float[rows * Outputs];
        float[] padded = [];
        foreach (var layer in Layers)
        {
            JobHost.StopIfAsked();
            // One buffer serves layer after layer, unless their inputs are to be kept.
            int paddedLength = PaddedRows(frames) * layer.Inputs;
            if (layerInputs is not null || padded.Length != paddedLength)
                padded = new float[paddedLength];
            layerInputs?.Add(padded);

            var withinMargins = padded.AsSpan(MarginRows * layer.Inputs);
            if (layer.IsFirst)
                input.CopyTo(withinMargins);
            else
                Relu(hidden.AsSpan(0, frames * Channels), withinMargins);

            AddLayer(layer, padded, layer.IsLast ? output : hidden, rows);
        }

        return output;
    }

    private static void Relu(ReadOnlySpan<float> values, Span<float> target) => TensorPrimitives.Max(values, 0, target);

    private static List<NetworkLayer> LayOut()
    {
        List<NetworkLayer> layers = [new(Start: 0, NetworkInput.Width, Channels, Taps: 1, Dilation: 0)];
        foreach (int dilation in Dilations)
            layers.Add(new(Start: layers[^1].End, Channels, Channels, Taps: 3, dilation));
        layers.Add(new(Start: layers[^1].End, Channels, Outputs, Taps: 1, Dilation: 0));
        return layers;
    }

    private void AddLayer(NetworkLayer layer, float[] padded, float[] target, int rows)
    {
        for (int first = 0; first < rows; first += CachedRows)
        {
            int count = Math.Min(CachedRows, rows - first);
            var targetRows = target.AsSpan(first * layer.Outputs);
            AddBiases(layer, targetRows, count);
            AddTaps(layer, padded.AsSpan(first * layer.Inputs), targetRows, count);
        }
    }

    private void AddBiases(NetworkLayer layer, Span<float> target, int rows)
    {
        var biases = Weights.AsSpan(layer.BiasStart, layer.Outputs);
        for (int row = 0; row < rows; row++)
        {
            var targetRow = target.Slice(row * layer.Outputs, layer.Outputs);
            TensorPrimitives.Add(targetRow, biases, targetRow);
        }
    }

    /// <summary>For each tap, target += shifted input × the tap's weights.</summary>
    private void AddTaps(NetworkLayer layer, ReadOnlySpan<float> padded, Span<float> target, int rows)
    {
        for (int tap = 0; tap < layer.Taps; tap++)
        {
            MatrixProduct.Add(
                a: padded[layer.InputStart(tap)..],
                rowStep: layer.Inputs,
                depthStep: 1,
                b: Weights.AsSpan(layer.TapStart(tap)),
                c: target,
                rows: rows,
                depth: layer.Inputs,
                columns: layer.Outputs
            );
        }
    }
}
