using System.Numerics;

namespace Pcg;

/// <summary>Decodes one frame of FLAC at a time into buffers that it reuses.</summary>
internal sealed class FlacFrame(int channels, int bitDepth)
{
    private const int LargestBlockSize = 1 << 16;
    private const int SyncCodeBytes = 2;

    // The fields of the header.
    private const int BlockSizeBits = 4;
    private const int SampleRateBits = 4;
    private const int ChannelsBits = 4;
    private const int BitDepthBits = 3;
    private const int ReservedBits = 1;
    private const int HeaderCrcBits = 8;

    private const int FooterCrcBits = 16;
    private const int ReservedBlockSizeCode = 0;
    private const int MostContinuationBytes = 6;

    // The channel codes for two channels of which one is stored as the side, left − right. A lower code is the number
    // of independent channels, less one.
    private const int LeftSide = 8;
    private const int SideRight = 9;
    private const int MidSide = 10;

    /// <summary>A buffer for each channel. The frame's samples are the first <see cref="Length"/> of each.</summary>
    public long[][] Channels { get; } = [.. Enumerable.Range(0, channels).Select(_ => new long[LargestBlockSize])];

    public int Length { get; private set; }

    /// <summary>
    /// Moves past the frame at the start; false if there is none, or it is cut off or fails its checksum.
    /// </summary>
    public bool TryRead(ref ReadOnlySpan<byte> rest)
    {
        if (!StartsWithSyncCode(rest))
            return false;

        try
        {
            int frameBytes = Decode(rest);
            if (!FlacCrc.Holds(rest[..frameBytes]))
                return false;

            rest = rest[frameBytes..];
            return true;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    /// <summary>The code has 15 bits. The next is the blocking strategy, which may be either.</summary>
    private static bool StartsWithSyncCode(ReadOnlySpan<byte> bytes) => bytes is [0xFF, 0xF8 or 0xF9, ..];

    /// <returns>The frame's size in bytes.</returns>
    private int Decode(ReadOnlySpan<byte> bytes)
    {
        var reader = new BitReader(bytes[SyncCodeBytes..]);
        int channelCode = ReadHeader(ref reader);
        for (int channel = 0; channel < channels; channel++)
        {
            // A difference needs one more bit.
            int bits = IsSide(channelCode, channel) ? bitDepth + 1 : bitDepth;
            FlacSubframe.Read(ref reader, Channels[channel].AsSpan(0, Length), bits);
        }

        if (channelCode >= LeftSide)
            RestoreLeftAndRight(channelCode);

        reader.SkipToByte();
        reader.Skip(FooterCrcBits);
        return SyncCodeBytes + reader.Position;
    }

    /// <summary>Sets <see cref="Length"/>. The rate and the bit depth are known from the file's header.</summary>
    /// <returns>The channel code.</returns>
    private int ReadHeader(ref BitReader reader)
    {
        int blockSizeCode = (int)reader.Unsigned(BlockSizeBits);
        int sampleRateCode = (int)reader.Unsigned(SampleRateBits);
        int channelCode = (int)reader.Unsigned(ChannelsBits);
        int statedChannels = channelCode < LeftSide ? channelCode + 1 : 2;
        if (blockSizeCode == ReservedBlockSizeCode || channelCode > MidSide || statedChannels != channels)
            throw new InvalidDataException();

        reader.Skip(BitDepthBits + ReservedBits);
        SkipCodedNumber(ref reader);
        Length = ReadBlockSize(ref reader, blockSizeCode);
        reader.Skip(UncommonSampleRateBits(sampleRateCode));
        reader.Skip(HeaderCrcBits);
        return channelCode;
    }

    /// <summary>The frame's number is coded as UTF-8 is: the leading ones of its first byte count its bytes.</summary>
    private static void SkipCodedNumber(ref BitReader reader)
    {
        uint firstByteAtTop = (uint)reader.Unsigned(8) << 24;
        int leadingOnes = BitOperations.LeadingZeroCount(~firstByteAtTop);
        int continuationBytes = Math.Clamp(leadingOnes - 1, 0, MostContinuationBytes);
        reader.Skip(8 * continuationBytes);
    }

    /// <summary>
    /// The table of block size bits in RFC 9639. An uncommon size follows the coded number, less one.
    /// </summary>
    private static int ReadBlockSize(ref BitReader reader, int code) =>
        code switch
        {
            0b0001 => 192,
            <= 0b0101 => 144 << code,
            0b0110 => (int)reader.Unsigned(8) + 1,
            0b0111 => (int)reader.Unsigned(16) + 1,
            _ => 1 << code,
        };

    /// <summary>From the table of sample rate bits in RFC 9639.</summary>
    private static int UncommonSampleRateBits(int code) =>
        code switch
        {
            0b1100 => 8,
            0b1101 or 0b1110 => 16,
            _ => 0,
        };

    private static bool IsSide(int channelCode, int channel) =>
        channelCode switch
        {
            LeftSide or MidSide => channel == 1,
            SideRight => channel == 0,
            _ => false,
        };

    private void RestoreLeftAndRight(int channelCode)
    {
        long[] first = Channels[0];
        long[] second = Channels[1];
        for (int i = 0; i < Length; i++)
        {
            switch (channelCode)
            {
                case LeftSide: // right = left − side
                    second[i] = first[i] - second[i];
                    break;
                case SideRight: // left = side + right
                    first[i] += second[i];
                    break;
                case MidSide:
                    // The mid is (left + right) / 2. The bit lost in halving is also the side's lowest.
                    long side = second[i];
                    long sum = (first[i] << 1) | (side & 1);
                    first[i] = (sum + side) >> 1;
                    second[i] = (sum - side) >> 1;
                    break;
            }
        }
    }
}
