namespace Pcg;

/// <summary>Adam (Kingma and Ba, 2015) with decoupled weight decay, on weights that it changes in place.</summary>
internal sealed class Adam(float[] weights, double decay = 0)
{
    private const double MeanMemory = 0.9,
        SquareMemory = 0.99;

    private readonly double[] _mean = new double[weights.Length],
        _square = new double[weights.Length];
    private int _steps;

    public void Step(ReadOnlySpan<float> gradient, double rate)
    {
        _steps++;
        double meanScale = 1 / (1 - Math.Pow(MeanMemory, _steps)),
            squareScale = 1 / (1 - Math.Pow(SquareMemory, _steps));
        for (int i = 0; i < weights.Length; i++)
        {
            _mean[i] += (1 - MeanMemory) * (gradient[i] - _mean[i]);
            _square[i] += (1 - SquareMemory) * (((double)gradient[i] * gradient[i]) - _square[i]);
            weights[i] -= (float)(
                rate * ((meanScale * _mean[i] / (Math.Sqrt(squareScale * _square[i]) + 1e-8)) + (decay * weights[i]))
            );
        }
    }
}
