namespace Pcg;

/// <summary>
/// Turns band energies into what the network sees: each band against its own recent level, which cancels the device's response,
/// and against the level of all bands, which keeps the spectrum's shape. Levels are means over 4 s, so gain may drift.
/// </summary>
internal static class NetworkInput
{
    public const int Width = 2 * Levels;

    private const int Levels = BandEnergies.Count + 1,
        Total = BandEnergies.Count,
        Reach = 100;

    /// <summary>A band 50 dB below the total counts as empty.</summary>
    private const float Floor = 0.056f;

    public static float[] Of(float[] energies)
    {
        // Fourth roots, so that neither a knock nor a silence rules a mean.
        int frames = energies.Length / BandEnergies.Count;
        var levels = new float[frames * Levels];
        for (int t = 0; t < frames; t++)
        {
            float total = 0;
            for (int band = 0; band < BandEnergies.Count; band++)
            {
                total += energies[(t * BandEnergies.Count) + band];
                levels[(t * Levels) + band] = MathF.Sqrt(MathF.Sqrt(energies[(t * BandEnergies.Count) + band]));
            }

            levels[(t * Levels) + Total] = MathF.Sqrt(MathF.Sqrt(total));
        }

        var input = new float[frames * Width];
        var sums = new double[Levels];
        for (int t = -Reach; t < frames; t++)
        {
            for (int i = 0; i < Levels; i++)
            {
                sums[i] +=
                    (t + Reach < frames ? levels[((t + Reach) * Levels) + i] : 0)
                    - (t > Reach ? (double)levels[((t - Reach - 1) * Levels) + i] : 0);
            }

            if (t < 0)
                continue;

            float share = 1f / (Math.Min(t + Reach, frames - 1) - Math.Max(t - Reach, 0) + 1),
                overall = (share * (float)sums[Total]) + 1e-4f,
                floor = Floor * overall;
            for (int i = 0; i < Levels; i++)
            {
                float level = levels[(t * Levels) + i],
                    ratio = level / overall;
                input[(t * Width) + i] = 2 * MathF.Log((level + floor) / ((share * (float)sums[i]) + floor));
                input[(t * Width) + Levels + i] = (4 * ratio / (2 + ratio)) - 0.7f;
            }
        }

        return input;
    }
}
