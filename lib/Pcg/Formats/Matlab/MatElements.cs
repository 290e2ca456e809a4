using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;

namespace Pcg;

/// <summary>
/// Reads the data elements of one MAT file. Each is a tag, which gives a type and a number of bytes, and then the data.
/// Each <c>Next</c> method takes an element from the start of a span, and moves the span past it.
/// </summary>
internal sealed class MatElements(string path, ByteOrder order)
{
    /// <summary>A tag is two words: the type and the number of bytes.</summary>
    private const int TagBytes = 2 * WordBytes;

    private const int WordBytes = sizeof(uint);

    /// <summary>Every element but a compressed one is padded to a multiple of this.</summary>
    private const int AlignmentBytes = 8;

    private const int InflateBlockBytes = 1 << 14;

    private long _numbersSoFar;
    private int _inflatedBytesLeft = Limits.UnpackedBytes;

    /// <returns>The element's data.</returns>
    public ReadOnlySpan<byte> Next(scoped ref ReadOnlySpan<byte> rest, out MatDataType type)
    {
        if (rest.Length < TagBytes)
            throw Damaged("it ends inside an element's tag");

        // In the small data element format, up to four bytes of data take the place of the tag's second word. Their
        // number is then in the upper half of the first.
        uint firstWord = order.U32(rest);
        type = (MatDataType)(firstWord & 0xFFFF);
        uint smallSize = firstWord >> 16;
        bool isSmall = smallSize != 0;

        uint size = isSmall ? smallSize : order.U32(rest[WordBytes..]);
        var room = isSmall ? rest[WordBytes..TagBytes] : rest[TagBytes..];
        if (size > room.Length)
            throw Damaged("an element runs past the end");

        long elementBytes = isSmall ? TagBytes : TagBytes + PaddedSize(type, size);
        rest = rest[(int)Math.Min(elementBytes, rest.Length)..];
        return room[..(int)size];
    }

    public string NextText(ref ReadOnlySpan<byte> rest)
    {
        var bytes = Next(ref rest, out var type);
        Encoding encoding = type switch
        {
            MatDataType.Utf8 => Encoding.UTF8,
            MatDataType.Int8 or MatDataType.UInt8 => Encoding.Latin1,
            MatDataType.Utf16 or MatDataType.UInt16 => order.BigEndian ? Encoding.BigEndianUnicode : Encoding.Unicode,
            MatDataType.Utf32 => new UTF32Encoding(order.BigEndian, byteOrderMark: false),
            _ => throw Damaged("text has an unknown encoding"),
        };
        return encoding.GetString(bytes);
    }

    /// <summary>MATLAB stores values in the narrowest type that holds them, whatever the array's class.</summary>
    public double[] NextNumbers(ref ReadOnlySpan<byte> rest)
    {
        var bytes = Next(ref rest, out var type);
        return Numbers(bytes, type);
    }

    public double[] Numbers(ReadOnlySpan<byte> bytes, MatDataType type)
    {
        int bytesPerNumber = BytesOf(type);
        if (bytesPerNumber == 0)
            throw Damaged("numbers have an unknown type");

        int count = bytes.Length / bytesPerNumber;
        _numbersSoFar += count;
        if (_numbersSoFar * sizeof(double) > Limits.UnpackedBytes)
            throw TooLarge(path);

        var values = new double[count];
        for (int i = 0; i < values.Length; i++)
            values[i] = Number(type, bytes[(i * bytesPerNumber)..]);
        return values;
    }

    /// <summary>Unpacks the data of a compressed element, which is another element, tag and all.</summary>
    public ReadOnlySpan<byte> Inflate(ReadOnlySpan<byte> compressed)
    {
        using var source = new ZLibStream(new MemoryStream(compressed.ToArray()), CompressionMode.Decompress);
        using var inflated = new MemoryStream();
        try
        {
            CopyElement(source, inflated);
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            throw Damaged("compressed data does not unpack");
        }

        _inflatedBytesLeft -= (int)inflated.Length;
        return inflated.GetBuffer().AsSpan(0, (int)inflated.Length);
    }

    public InputException Damaged(string how) => new(path, $"the MAT file is damaged: {how}; save it again");

    /// <summary>0 for a type that holds no numbers.</summary>
    public static int BytesOf(MatDataType type) =>
        type switch
        {
            MatDataType.Int8 or MatDataType.UInt8 => 1,
            MatDataType.Int16 or MatDataType.UInt16 => 2,
            MatDataType.Int32 or MatDataType.UInt32 or MatDataType.Single => 4,
            MatDataType.Int64 or MatDataType.UInt64 or MatDataType.Double => 8,
            _ => 0,
        };

    private static long PaddedSize(MatDataType type, long size) =>
        type == MatDataType.Compressed ? size : (size + AlignmentBytes - 1) / AlignmentBytes * AlignmentBytes;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Number(MatDataType type, ReadOnlySpan<byte> bytes) =>
        type switch
        {
            MatDataType.Int8 => (sbyte)bytes[0],
            MatDataType.UInt8 => bytes[0],
            MatDataType.Int16 => (short)order.U16(bytes),
            MatDataType.UInt16 => order.U16(bytes),
            MatDataType.Int32 => (int)order.U32(bytes),
            MatDataType.UInt32 => order.U32(bytes),
            MatDataType.Int64 => (long)order.U64(bytes),
            MatDataType.UInt64 => order.U64(bytes),
            MatDataType.Single => order.F32(bytes),
            _ => order.F64(bytes),
        };

    private void CopyElement(ZLibStream source, MemoryStream inflated)
    {
        Span<byte> block = stackalloc byte[InflateBlockBytes];
        int read = source.ReadAtLeast(block, TagBytes, throwOnEndOfStream: false);

        // The first tag states the whole size, so a bomb is refused before it is unpacked.
        long statedBytes = TagBytes;
        if (read >= TagBytes)
        {
            statedBytes += order.U32(block[WordBytes..]);
            if (statedBytes > _inflatedBytesLeft)
                throw TooLarge(path);
        }

        while (read > 0)
        {
            if (inflated.Length + read > statedBytes + AlignmentBytes)
                throw Damaged("compressed data is longer than it states");
            inflated.Write(block[..read]);
            read = source.ReadAtLeast(block, TagBytes, throwOnEndOfStream: false);
        }
    }

    public static InputException TooLarge(string path)
    {
        string excess = $"the file unpacks to more than {Limits.UnpackedMegabytes} MB";
        return new InputException(path, $"{excess}, which is the limit; split the signal, or write it as WAV");
    }
}
