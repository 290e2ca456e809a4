namespace Pcg;

/// <summary>The range that a setting of a training example is drawn from, evenly.</summary>
internal readonly record struct UniformRange(double Low, double High)
{
    public double Draw(Random random) => random.Between(Low, High);
}
