using System.Buffers.Binary;

namespace Pcg;

/// <summary>The header of one frame of MPEG audio, layer III (ISO 11172-3 and 13818-3).</summary>
/// <param name="Bytes">With the header.</param>
/// <param name="RateHz">Its sample rate.</param>
/// <param name="TagOffset">Where an encoder's Xing or Info tag would start: after the side information.</param>
internal readonly record struct Mp3Frame(int Bytes, int RateHz, int TagOffset)
{
    private const int HeaderBytes = 4;

    private static readonly int[] RatesHz = [44_100, 48_000, 32_000];
    private static readonly int[] KilobitsOfVersion1 =
    [
        0,
        32,
        40,
        48,
        56,
        64,
        80,
        96,
        112,
        128,
        160,
        192,
        224,
        256,
        320,
        0,
    ];
    private static readonly int[] KilobitsOfVersion2 =
    [
        0,
        8,
        16,
        24,
        32,
        40,
        48,
        56,
        64,
        80,
        96,
        112,
        128,
        144,
        160,
        0,
    ];

    /// <summary>Null unless a whole frame starts here.</summary>
    public static Mp3Frame? At(ReadOnlySpan<byte> bytes)
    {
        const int Version1 = 3;
        const int Version2 = 2;
        const int ReservedVersion = 1;
        const int Layer3 = 1;
        const int Mono = 3;
        if (bytes is not [0xFF, >= 0xE0, _, _, ..])
            return null;

        int version = (bytes[1] >> 3) & 3;
        int layer = (bytes[1] >> 1) & 3;
        int rateIndex = (bytes[2] >> 2) & 3;
        int kilobits = (version == Version1 ? KilobitsOfVersion1 : KilobitsOfVersion2)[bytes[2] >> 4];
        if (version == ReservedVersion || layer != Layer3 || rateIndex == RatesHz.Length || kilobits == 0)
            return null;

        // Version 2 halves the rates and the frames, and version 2.5 halves the rates again.
        int rateHz =
            RatesHz[rateIndex]
            / (
                version switch
                {
                    Version1 => 1,
                    Version2 => 2,
                    _ => 4,
                }
            );
        int samples = version == Version1 ? 1152 : 576;
        int padding = (bytes[2] >> 1) & 1;
        int length = (samples / 8 * kilobits * 1000 / rateHz) + padding;
        int sideBytes = (version == Version1, bytes[3] >> 6 == Mono) switch
        {
            (true, false) => 32,
            (false, true) => 9,
            _ => 17,
        };
        return length <= bytes.Length ? new Mp3Frame(length, rateHz, HeaderBytes + sideBytes) : null;
    }

    /// <summary>What the encoder says of the stream that this frame opens; null if the frame holds sound.</summary>
    public EncoderTag? TagIn(ReadOnlySpan<byte> frame)
    {
        const int GapsInExtension = 21;
        var tag = frame[Math.Min(TagOffset, frame.Length)..];
        if (tag.Length < 12 || !(tag.StartsWith("Xing"u8) || tag.StartsWith("Info"u8)))
            return null;

        // Four flags say whether it counts the frames and the bytes, and has a table of 100 places and a quality.
        int flags = tag[7];
        int? frames = (flags & 1) != 0 ? BinaryPrimitives.ReadInt32BigEndian(tag[8..]) : null;
        int[] fieldBytes = [4, 4, 100, 4];
        int extension = 8 + fieldBytes.Where((_, flag) => (flags & (1 << flag)) != 0).Sum();

        // LAME's extension, which ffmpeg writes too, has the delay and the padding in 12 bits each.
        if (
            tag.Length < extension + GapsInExtension + 3
            || !(tag[extension..].StartsWith("LAME"u8) || tag[extension..].StartsWith("Lav"u8))
        )
        {
            return new EncoderTag(frames, Delay: null, Padding: 0);
        }

        var gaps = tag[(extension + GapsInExtension)..];
        return new EncoderTag(
            frames,
            Delay: (gaps[0] << 4) | (gaps[1] >> 4),
            Padding: ((gaps[1] & 0x0F) << 8) | gaps[2]
        );
    }

    /// <param name="Frames">How many follow.</param>
    /// <param name="Delay">The samples that the encoder put before the sound.</param>
    /// <param name="Padding">Those that it put after.</param>
    internal sealed record EncoderTag(int? Frames, int? Delay, int Padding);
}
