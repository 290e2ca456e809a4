namespace Pcg;

/// <summary>
/// Turns band energies into what the network sees: each band against its own recent level, which cancels the device's
/// response, and against the level of all bands, which keeps the spectrum's shape. Levels are means over 4 s, so gain
/// may drift.
/// </summary>
/// <param name="bands">How many there are.</param>
/// <param name="emptyShare">A band whose level is below this share of the total's counts as empty.</param>
internal sealed class NetworkInput(int bands, float emptyShare)
{
    /// <summary>A mean takes in this many frames on each side.</summary>
    private const int ReachFrames = 100;

    /// <summary>Keeps the ratios finite in silence.</summary>
    private const float LeastOverallLevel = 1e-4f;

    /// <summary>
    /// A row holds every level against its own mean, and then every level against the mean of the total.
    /// </summary>
    public int Width => 2 * LevelsPerFrame;

    /// <summary>A level for each band, and then one for their total.</summary>
    private int LevelsPerFrame => bands + 1;

    private int TotalLevel => bands;

    public float[] Of(float[] energies)
    {
        int frames = energies.Length / bands;
        float[] levels = Levels(energies, frames);
        var input = new float[frames * Width];

        // The sums are over a sliding window, which starts wholly before the recording.
        var sums = new double[LevelsPerFrame];
        for (int frame = -ReachFrames; frame < frames; frame++)
        {
            Slide(sums, levels, entering: frame + ReachFrames, leaving: frame - ReachFrames - 1);
            if (frame < 0)
                continue;

            int first = Math.Max(frame - ReachFrames, 0);
            int last = Math.Min(frame + ReachFrames, frames - 1);
            var frameLevels = levels.AsSpan(frame * LevelsPerFrame, LevelsPerFrame);
            FillRow(input.AsSpan(frame * Width, Width), frameLevels, sums, summedFrames: last - first + 1);
        }

        return input;
    }

    /// <summary>Fourth roots of the energies, so that neither a knock nor a silence rules a mean.</summary>
    private float[] Levels(float[] energies, int frames)
    {
        var levels = new float[frames * LevelsPerFrame];
        for (int frame = 0; frame < frames; frame++)
        {
            float total = 0;
            for (int band = 0; band < bands; band++)
            {
                float energy = energies[(frame * bands) + band];
                total += energy;
                levels[(frame * LevelsPerFrame) + band] = FourthRoot(energy);
            }

            levels[(frame * LevelsPerFrame) + TotalLevel] = FourthRoot(total);
        }

        return levels;
    }

    private static float FourthRoot(float value) => MathF.Sqrt(MathF.Sqrt(value));

    /// <summary>
    /// Adds one frame's levels to the sums and takes another's off. Frames beyond the ends count as 0.
    /// </summary>
    private void Slide(double[] sums, float[] levels, int entering, int leaving)
    {
        int frames = levels.Length / LevelsPerFrame;
        for (int i = 0; i < LevelsPerFrame; i++)
        {
            double gained = entering < frames ? levels[(entering * LevelsPerFrame) + i] : 0;
            double lost = leaving >= 0 ? levels[(leaving * LevelsPerFrame) + i] : 0;
            sums[i] += gained - lost;
        }
    }

    private void FillRow(Span<float> row, ReadOnlySpan<float> levels, double[] sums, int summedFrames)
    {
        float frameShare = 1f / summedFrames;
        float overall = (frameShare * (float)sums[TotalLevel]) + LeastOverallLevel;
        float floor = emptyShare * overall;
        for (int i = 0; i < LevelsPerFrame; i++)
        {
            float ownMean = frameShare * (float)sums[i];
            row[i] = LogScaled((levels[i] + floor) / (ownMean + floor));
            row[LevelsPerFrame + i] = Squashed(levels[i] / overall);
        }
    }

    /// <summary>The log of a ratio of amplitudes, which are the squares of levels.</summary>
    private static float LogScaled(float ratio) => 2 * MathF.Log(ratio);

    /// <summary>Rises from −0.7 at a ratio of 0 towards 3.3.</summary>
    private static float Squashed(float ratio)
    {
        const float Height = 4;
        const float HalfwayRatio = 2;
        const float Offset = 0.7f;
        return (Height * ratio / (HalfwayRatio + ratio)) - Offset;
    }
}
