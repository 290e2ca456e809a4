namespace Pcg;

/// <summary>Reads FLAC (RFC 9639). The only package for it is native code, which a damaged file could crash.</summary>
internal static class FlacReader
{
    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        if (file.Length < 42 || (file[4] & 0x7F) != 0)
            throw new InputException(path, "the FLAC header is damaged; export the recording again");
        var info = new BitReader(file[18..]);
        long rateHz = info.Unsigned(20),
            channels = info.Unsigned(3) + 1,
            bits = info.Unsigned(5) + 1,
            stated = info.Unsigned(36);
        Limits.CheckAudio(path, rateHz, (int)channels, stated);

        var frames = file[4..];
        for (bool last = false; !last && frames.Length >= 4; )
        {
            last = frames[0] >= 0x80;
            frames = frames[Math.Min(frames.Length, 4 + ((frames[1] << 16) | (frames[2] << 8) | frames[3]))..];
        }

        // The frames are decoded twice: first only to count them, so that no header's word decides what is allocated.
        var frame = new FlacFrame((int)channels, (int)bits);
        long length = 0;
        for (var rest = frames; frame.TryRead(ref rest); )
            Limits.CheckAudio(path, rateHz, (int)channels, length += frame.Length);
        if (length == 0)
            throw new InputException(path, "the FLAC file holds no whole frame; export the recording again");

        double[][] samples = [.. frame.Channels.Select(_ => new double[length])];
        for (int at = 0; frame.TryRead(ref frames); at += frame.Length)
        {
            foreach (var (channel, values) in frame.Channels.Index())
            {
                for (int i = 0; i < frame.Length; i++)
                    samples[channel][at + i] = Math.ScaleB(values[i], 1 - (int)bits);
            }
        }

        bool whole = length == stated || (stated == 0 && frames.Length <= 128);
        return new AudioFile(
            path,
            [.. samples.Select(channel => Signal.Own(channel, rateHz))],
            whole
                ? []
                :
                [
                    $"the file is cut off or damaged after {Text.Rounded((double)length / rateHz)} s; the samples before that were read",
                ]
        );
    }
}
