namespace Pcg;

/// <summary>Independent random streams from one seed, so that no draw depends on the order of the work.</summary>
internal static class Seeds
{
    /// <summary>The seed of stream <paramref name="index"/>: the SplitMix64 finaliser (Steele et al., 2014) of the pair.</summary>
    public static int Derive(int seed, int index)
    {
        ulong z = (((ulong)(uint)seed << 32) | (uint)index) + 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return (int)((z ^ (z >> 31)) >> 33);
    }

    public static Random Stream(int seed, int index = 0) => new(Derive(seed, index));

    public static double Between(this Random random, double low, double high) =>
        low + (random.NextDouble() * (high - low));

    /// <summary>A standard normal draw (Box and Muller, 1958).</summary>
    public static double Gaussian(this Random random) =>
        Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());
}
