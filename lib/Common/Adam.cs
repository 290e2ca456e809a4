namespace Pcg;

/// <summary>Adam (Kingma and Ba, 2015) with decoupled weight decay, on weights that it changes in place.</summary>
internal sealed class Adam(float[] weights, double decay = 0)
{
    // The paper's β₁, β₂ and ε.
    private const double MeanMemory = 0.9;
    private const double SquareMemory = 0.99;
    private const double Epsilon = 1e-8;

    // Running means of each weight's gradient, and of its square.
    private readonly double[] _mean = new double[weights.Length];
    private readonly double[] _square = new double[weights.Length];
    private int _steps;

    public void Step(ReadOnlySpan<float> gradient, double rate)
    {
        _steps++;

        // The running means start at 0, and these undo that bias.
        double meanScale = 1 / (1 - Math.Pow(MeanMemory, _steps));
        double squareScale = 1 / (1 - Math.Pow(SquareMemory, _steps));
        for (int i = 0; i < weights.Length; i++)
        {
            double g = gradient[i];
            _mean[i] += (1 - MeanMemory) * (g - _mean[i]);
            _square[i] += (1 - SquareMemory) * ((g * g) - _square[i]);

            double mean = meanScale * _mean[i];
            double rootMeanSquare = Math.Sqrt(squareScale * _square[i]);
            double direction = (mean / (rootMeanSquare + Epsilon)) + (decay * weights[i]);
            weights[i] -= (float)(rate * direction);
        }
    }
}
