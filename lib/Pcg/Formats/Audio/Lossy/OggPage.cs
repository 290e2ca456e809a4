using System.Buffers.Binary;

namespace Pcg;

/// <summary>One page of an Ogg file (RFC 3533).</summary>
internal sealed class OggPage(byte[] bytes)
{
    private const int FlagsOffset = 5;
    private const int PositionOffset = 6;
    private const int SerialOffset = 14;
    private const int SequenceOffset = 18;
    private const int ChecksumOffset = 22;
    private const int SegmentCountOffset = 26;

    private const byte FirstFlag = 2;
    private const byte LastFlag = 4;
    private const uint Polynomial = 0x04C11DB7;

    private static readonly uint[] ChecksumTable = [.. Enumerable.Range(0, 256).Select(TableEntry)];

    public static ReadOnlySpan<byte> Signature => "OggS"u8;

    public ReadOnlySpan<byte> Bytes => bytes;

    public ReadOnlySpan<byte> Body => bytes.AsSpan(SegmentCountOffset + 1 + bytes[SegmentCountOffset]);

    public bool IsFirst => (bytes[FlagsOffset] & FirstFlag) != 0;

    public bool IsLast => (bytes[FlagsOffset] & LastFlag) != 0;

    /// <summary>In Vorbis, the samples up to its end; −1 if no packet ends on it.</summary>
    public long Position => BinaryPrimitives.ReadInt64LittleEndian(Bytes[PositionOffset..]);

    public int Serial => BinaryPrimitives.ReadInt32LittleEndian(Bytes[SerialOffset..]);

    public int Sequence => BinaryPrimitives.ReadInt32LittleEndian(Bytes[SequenceOffset..]);

    /// <summary>Null unless a whole page with the right checksum starts here.</summary>
    public static OggPage? At(ReadOnlySpan<byte> file)
    {
        const int TableOffset = SegmentCountOffset + 1;
        if (
            !file.StartsWith(Signature)
            || file.Length < TableOffset
            || file.Length < TableOffset + file[SegmentCountOffset]
        )
        {
            return null;
        }

        int length = TableOffset + file[SegmentCountOffset];
        foreach (byte segment in file[TableOffset..length])
            length += segment;

        bool isIntact =
            length <= file.Length
            && ChecksumOf(file[..length]) == BinaryPrimitives.ReadUInt32LittleEndian(file[ChecksumOffset..]);
        return isIntact ? new OggPage([.. file[..length]]) : null;
    }

    /// <summary>The same page, no longer marked as its stream's last.</summary>
    public OggPage AsNotLast()
    {
        byte[] copy = [.. bytes];
        copy[FlagsOffset] &= unchecked((byte)~LastFlag);
        BinaryPrimitives.WriteUInt32LittleEndian(copy.AsSpan(ChecksumOffset), ChecksumOf(copy));
        return new OggPage(copy);
    }

    /// <summary>A CRC in which the checksum's own bytes count as zeros.</summary>
    private static uint ChecksumOf(ReadOnlySpan<byte> page)
    {
        uint sum = 0;
        for (int i = 0; i < page.Length; i++)
        {
            uint value = i is >= ChecksumOffset and < SegmentCountOffset ? 0u : page[i];
            sum = (sum << 8) ^ ChecksumTable[(sum >> 24) ^ value];
        }

        return sum;
    }

    private static uint TableEntry(int value)
    {
        uint remainder = (uint)value << 24;
        for (int bit = 0; bit < 8; bit++)
            remainder = (remainder << 1) ^ (remainder >> 31 == 1 ? Polynomial : 0);
        return remainder;
    }
}
