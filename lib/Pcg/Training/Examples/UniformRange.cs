namespace Pcg;

/// <summary>The range that a setting of a training example is drawn from, evenly.</summary>
internal readonly record struct UniformRange(double Low, double High)
{
    public double Draw(Random random) => random.Between(Low, High);

    /// <summary>Evenly in the logarithm.</summary>
    public double DrawLog(Random random) => random.LogBetween(Low, High);

    /// <summary>The ratio of energies that a draw in decibels stands for.</summary>
    public double DrawRatio(Random random) => Math.Pow(10, Draw(random) / 10);
}
