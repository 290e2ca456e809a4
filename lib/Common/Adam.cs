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

    // For each weight, four to a vector: running means of its gradient and of the square, and where it moves next.
    private readonly Vector256<double>[] _mean = VectorsFor(weights);
    private readonly Vector256<double>[] _square = VectorsFor(weights);
    private readonly Vector256<double>[] _direction = VectorsFor(weights);
    private int _steps;

    public void Step(ReadOnlySpan<float> gradient, double rate)
    {
        var direction = MemoryMarshal.Cast<Vector256<double>, double>(_direction.AsSpan())[..weights.Length];
        for (int i = 0; i < direction.Length; i++)
            direction[i] = gradient[i];

        TurnGradientIntoDirection();
        var moved = weights.AsSpan(0, direction.Length);
        for (int i = 0; i < moved.Length; i++)
            moved[i] -= (float)(rate * (direction[i] + (decay * moved[i])));
    }

    private static Vector256<double>[] VectorsFor(float[] weights) =>
        new Vector256<double>[(weights.Length / Vector256<double>.Count) + 1];

    private void TurnGradientIntoDirection()
    {
        _steps++;

        // The running means start at 0, and these undo that bias.
        double meanScale = 1 / (1 - Math.Pow(MeanMemory, _steps));
        double squareScale = 1 / (1 - Math.Pow(SquareMemory, _steps));
        for (int i = 0; i < _direction.Length; i++)
        {
            var g = _direction[i];
            _mean[i] += (1 - MeanMemory) * (g - _mean[i]);
            _square[i] += (1 - SquareMemory) * ((g * g) - _square[i]);

            var rootMeanSquare = Vector256.Sqrt(squareScale * _square[i]);
            _direction[i] = meanScale * _mean[i] / (rootMeanSquare + Vector256.Create(Epsilon));
        }
    }
}
