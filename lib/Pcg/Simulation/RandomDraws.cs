namespace Pcg;

/// <summary>The draws that the simulators share. The order of their calls decides what a seed gives.</summary>
internal static class RandomDraws
{
    /// <summary>A draw whose logarithm is uniform.</summary>
    public static double LogBetween(this Random random, double low, double high) =>
        Math.Exp(random.Between(Math.Log(low), Math.Log(high)));

    /// <summary>True with that probability.</summary>
    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    /// <summary>True one time in <paramref name="count"/>.</summary>
    public static bool OneIn(this Random random, int count) => random.Next(count) == 0;

    /// <summary>Gaussian noise with a variance of 1.</summary>
    public static Signal WhiteNoise(this Random random, int length, double rateHz)
    {
        var samples = new double[length];
        for (int i = 0; i < length; i++)
            samples[i] = random.Gaussian();
        return Signal.Own(samples, rateHz);
    }
}
