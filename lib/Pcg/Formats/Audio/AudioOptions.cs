namespace Pcg;

/// <summary>What a user may have to say about audio files.</summary>
public sealed record AudioOptions
{
    /// <summary>The channel to use, from 0. By default it is <see cref="AudioFile.BestChannel"/>.</summary>
    public int? Channel
    {
        get;
        init
        {
            if (value is { } index)
                Require.AtLeast(index, 0, nameof(Channel));
            field = value;
        }
    }

    /// <summary>
    /// The rate of signals in MAT and text files, which state none. With it, such files in a folder count as
    /// recordings.
    /// </summary>
    public double? RateHz
    {
        get;
        init
        {
            if (value is { } rate)
                Require.InRange(rate, Limits.LowestRateHz, Limits.HighestRateHz, nameof(RateHz));
            field = value;
        }
    }
}
