namespace Pcg;

/// <summary>Takes a signal's offset away.</summary>
internal static class Centring
{
    public static double Mean(this Signal signal) => Sums.Of(signal.Samples) / signal.Length;

    public static Signal LessItsMean(this Signal signal)
    {
        double mean = signal.Mean();
        double[] samples = signal.ToArray();
        for (int i = 0; i < samples.Length; i++)
            samples[i] -= mean;
        return Signal.Own(samples, signal.RateHz);
    }
}
