using System.Numerics.Tensors;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>Adam (Kingma and Ba, 2015) with decoupled weight decay, on weights that it changes in place.</summary>
internal sealed class Adam(float[] weights, double decay = 0)
{
    // β₁, β₂ and ε. The paper has 0.999 for β₂.
    private const double MeanMemory = 0.9;
    private const double SquareMemory = 0.99;
    private const double Epsilon = 1e-8;

    // Running means of each weight's gradient, and of its square, four to a vector.
    private readonly Vector256<double>[] _mean = VectorsFor(weights);
    private readonly Vector256<double>[] _square = VectorsFor(weights);

    /// <summary>The gradient, and then the weights, in double precision.</summary>
    private readonly Vector256<double>[] _values = VectorsFor(weights);

    private int _steps;

    public void Step(ReadOnlySpan<float> gradient, double rate)
    {
        _steps++;

        // The running means start at 0, and these undo that bias.
        double meanScale = 1 / (1 - Math.Pow(MeanMemory, _steps));
        double squareScale = 1 / (1 - Math.Pow(SquareMemory, _steps));

        var values = MemoryMarshal.Cast<Vector256<double>, double>(_values.AsSpan());
        TensorPrimitives.ConvertTruncating(gradient[..weights.Length], values);
        for (int i = 0; i < _values.Length; i++)
        {
            var g = _values[i];
            _mean[i] += (1 - MeanMemory) * (g - _mean[i]);
            _square[i] += (1 - SquareMemory) * ((g * g) - _square[i]);
        }

        TensorPrimitives.ConvertTruncating(weights, values);
        for (int i = 0; i < _values.Length; i++)
        {
            var rootMeanSquare = Vector256.Sqrt(squareScale * _square[i]);
            var direction =
                (meanScale * _mean[i] / (rootMeanSquare + Vector256.Create(Epsilon))) + (decay * _values[i]);
            _values[i] -= rate * direction;
        }

        TensorPrimitives.ConvertTruncating<double, float>(values[..weights.Length], weights);
    }

    private static Vector256<double>[] VectorsFor(float[] weights) =>
        new Vector256<double>[(weights.Length / Vector256<double>.Count) + 1];
}
