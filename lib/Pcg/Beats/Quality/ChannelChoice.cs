namespace Pcg;

/// <summary>Picks the channel of a recording that holds the heart.</summary>
internal static class ChannelChoice
{
    /// <summary>How much of each channel is listened to.</summary>
    private const double AuditionSeconds = 60;

    /// <summary>By how much another channel's quality must beat the loudest's.</summary>
    private const double Margin = 0.1;

    public static int Best(IReadOnlyList<Signal> channels)
    {
        var indices = Enumerable.Range(0, channels.Count);
        int loudest = indices.MaxBy(index => Moments.Of(channels[index].Samples).PopulationVariance);

        // Mono is often stored twice, and a copy need not be listened to.
        int[] candidates = [.. indices.Where(index => index == loudest || !IsCopyOfLoudest(index))];
        return candidates.Length == 1 ? loudest : candidates.MaxBy(Merit);

        bool IsCopyOfLoudest(int index) => channels[index].Samples.SequenceEqual(channels[loudest].Samples);

        double Merit(int index)
        {
            double quality = HeartAnalysis.Of(channels[index].Between(0, AuditionSeconds)).Quality.Score;
            return index == loudest ? quality + Margin : quality;
        }
    }
}
