namespace Pcg;

/// <summary>The spectrum of a sound that is added to a training example: a share of its energy for each band.</summary>
internal sealed class SoundColour
{
    /// <summary>How many times the lower corner the upper one is.</summary>
    private static readonly UniformRange Width = new(1.1, 3.5);

    // Energy falls as this power of the frequency, beyond a corner.
    private static readonly UniformRange LowSteepness = new(2, 8);
    private static readonly UniformRange HighSteepness = new(3, 9);

    private SoundColour(double[] shares) => Shares = shares;

    /// <summary>They add up to 1.</summary>
    public double[] Shares { get; }

    /// <summary>A hump from a corner in this range upwards.</summary>
    public static SoundColour Draw(UniformRange lowCornerHz, Random random) =>
        Between(lowCornerHz.DrawLog(random), Width.DrawLog(random), HighSteepness.Draw(random), random);

    /// <summary>A narrow hump, as of a thud.</summary>
    public static SoundColour DrawNarrow(UniformRange lowCornerHz, Random random) =>
        Between(lowCornerHz.DrawLog(random), Width.Low, HighSteepness.High, random);

    /// <summary>
    /// The energy at which a sound of this colour is as loud as the background of a pause: the geometric mean over the
    /// bands, weighted by their shares, of the background's median over the share.
    /// </summary>
    public double EnergyToMatch(Excerpt excerpt, HeartState pause)
    {
        const double Least = 1e-20;
        int[] frames = [.. excerpt.FramesOf(pause)];
        var energies = new float[frames.Length];
        double meanLog = 0;
        for (int band = 0; band < Shares.Length; band++)
        {
            for (int i = 0; i < frames.Length; i++)
                energies[i] = excerpt.Row(frames[i])[band];
            Array.Sort(energies);
            double median = energies[frames.Length / 2];
            meanLog += Shares[band] * Math.Log((median + Least) / (Shares[band] + Least));
        }

        return Math.Exp(meanLog);
    }

    private static SoundColour Between(double lowHz, double width, double highSteepness, Random random)
    {
        double lowSteepness = LowSteepness.Draw(random);
        var bands = Excerpt.Bands;
        var energies = new double[bands.Count];
        for (int band = 0; band < energies.Length; band++)
        {
            double hz = bands.CentreHz(band);
            double lossBelow = 1 + Math.Pow(lowHz / hz, lowSteepness);
            double lossAbove = 1 + Math.Pow(hz / (width * lowHz), highSteepness);
            int bins = bands.Edges[band + 1] - bands.Edges[band];
            energies[band] = bins / (lossBelow * lossAbove);
        }

        double total = Sums.Of(energies);
        return new SoundColour(Array.ConvertAll(energies, energy => energy / total));
    }
}
