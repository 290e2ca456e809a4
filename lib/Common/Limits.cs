namespace Pcg;

/// <summary>The sizes beyond which input is refused, before memory is taken for it. docs/recordings.md lists them.</summary>
internal static class Limits
{
    public const int LowestRateHz = 100,
        HighestRateHz = 384_000,
        Channels = 32,
        Hours = 6;
    public const int Samples = 400_000_000,
        TextBytes = 1 << 30,
        UnpackedBytes = 256 << 20,
        MatNesting = 32,
        MatCells = 1_000_000;

    public static void CheckAudio(string path, double rateHz, int channels, double frames)
    {
        string? excess =
            rateHz is not (>= LowestRateHz and <= HighestRateHz)
                ? $"its rate is {Text.Number(rateHz)} Hz, outside the limits of {LowestRateHz} and {Text.Number(HighestRateHz, "N0")}; resample it"
            : channels is < 1 or > Channels
                ? $"it has {channels} channels, and the limit is {Channels}; keep the one with the heart"
            : frames / rateHz > Hours * 3600 ? $"it lasts over {Hours} hours, which is the limit; split it"
            : frames * channels > Samples
                ? $"it has over {Samples / 1_000_000} million samples, which is the limit; split it, or lower its rate with: ffmpeg -i INPUT -ar 4000 output.wav"
            : null;
        if (excess is not null)
            throw new InputException(path, excess);
    }
}
