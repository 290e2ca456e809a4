namespace Pcg;

/// <summary>Reads FLAC (RFC 9639). The only package for it is native code, which a damaged file could crash.</summary>
internal static class FlacReader
{
    /// <summary>"fLaC", which the metadata blocks follow.</summary>
    private const int MarkerBytes = 4;

    // A metadata block's header is a byte with a flag and the type, and three with the size.
    private const int BlockHeaderBytes = 4;
    private const int LastBlockFlag = 0x80;
    private const int BlockTypeMask = 0x7F;

    // The first block must be the streaminfo.
    private const int StreamInfoType = 0;
    private const int StreamInfoOffset = MarkerBytes + BlockHeaderBytes;
    private const int StreamInfoBytes = 34;

    // Its fields. The bounds on the sizes of blocks and frames come first, and are not needed.
    private const int SizeBoundsBytes = 10;
    private const int SampleRateBits = 20;
    private const int ChannelsBits = 3;
    private const int BitDepthBits = 5;
    private const int TotalSamplesBits = 36;

    private const int UnknownTotalSamples = 0;

    /// <summary>A file that states no length counts as whole if no more than this follows its last frame.</summary>
    private const int MostTrailingBytes = 128;

    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        var info = ReadStreamInfo(path, file);
        Limits.CheckAudio(path, info.RateHz, info.Channels, info.TotalSamples);

        // The frames are decoded twice: first only to count them, so that no header's word decides what is allocated.
        var rest = AfterMetadata(file);
        var frame = new FlacFrame(info.Channels, info.BitDepth);
        long length = CountSamples(path, rest, frame, info);
        if (length == 0)
            throw new InputException(path, "the FLAC file holds no whole frame; export the recording again");
        Signal[] signals = Decode(ref rest, frame, info, length);

        bool mayBeWhole = info.TotalSamples == UnknownTotalSamples && rest.Length <= MostTrailingBytes;
        if (length == info.TotalSamples || mayBeWhole)
            return new AudioFile(path, signals, warnings: []);

        string seconds = Text.Rounded((double)length / info.RateHz);
        string warning = $"the file is cut off or damaged after {seconds} s; the samples before that were read";
        return new AudioFile(path, signals, [warning]);
    }

    private static StreamInfo ReadStreamInfo(string path, ReadOnlySpan<byte> file)
    {
        if (file.Length < StreamInfoOffset + StreamInfoBytes || (file[MarkerBytes] & BlockTypeMask) != StreamInfoType)
            throw new InputException(path, "the FLAC header is damaged; export the recording again");

        var reader = new BitReader(file[(StreamInfoOffset + SizeBoundsBytes)..]);
        int rateHz = (int)reader.Unsigned(SampleRateBits);
        int channels = (int)reader.Unsigned(ChannelsBits) + 1;
        int bitDepth = (int)reader.Unsigned(BitDepthBits) + 1;
        long totalSamples = reader.Unsigned(TotalSamplesBits);
        return new StreamInfo(rateHz, channels, bitDepth, totalSamples);
    }

    private static ReadOnlySpan<byte> AfterMetadata(ReadOnlySpan<byte> file)
    {
        var rest = file[MarkerBytes..];
        bool wasLast = false;
        while (!wasLast && rest.Length >= BlockHeaderBytes)
        {
            wasLast = (rest[0] & LastBlockFlag) != 0;
            int size = (rest[1] << 16) | (rest[2] << 8) | rest[3];
            rest = rest[Math.Min(rest.Length, BlockHeaderBytes + size)..];
        }

        return rest;
    }

    /// <summary>The samples of one channel, up to the first frame that is damaged.</summary>
    private static long CountSamples(string path, ReadOnlySpan<byte> rest, FlacFrame frame, StreamInfo info)
    {
        long length = 0;
        while (frame.TryRead(ref rest))
        {
            length += frame.Length;
            Limits.CheckAudio(path, info.RateHz, info.Channels, length);
        }

        return length;
    }

    private static Signal[] Decode(ref ReadOnlySpan<byte> rest, FlacFrame frame, StreamInfo info, long length)
    {
        // Full scale is 2^(depth − 1).
        int scaleExponent = 1 - info.BitDepth;
        double[][] samples = [.. frame.Channels.Select(_ => new double[length])];
        int start = 0;
        while (frame.TryRead(ref rest))
        {
            foreach (var (channel, values) in frame.Channels.Index())
            {
                for (int i = 0; i < frame.Length; i++)
                    samples[channel][start + i] = Math.ScaleB(values[i], scaleExponent);
            }

            start += frame.Length;
        }

        return [.. samples.Select(channel => Signal.Own(channel, info.RateHz))];
    }

    /// <summary>What the file states of itself. Its total counts the samples of one channel.</summary>
    private readonly record struct StreamInfo(int RateHz, int Channels, int BitDepth, long TotalSamples);
}
