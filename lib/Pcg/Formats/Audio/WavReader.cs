namespace Pcg;

/// <summary>
/// Walks the chunks of a RIFF, RIFX or RF64 file. Sizes in headers are believed only as far as the bytes present.
/// </summary>
internal static class WavReader
{
    /// <summary>In RF64, a chunk of this size has its true size in the <c>ds64</c> chunk.</summary>
    private const uint SizeIsInDs64 = uint.MaxValue;

    /// <summary>That chunk holds the size of the file, and then that of the data.</summary>
    private const int Ds64DataSizeOffset = 8;

    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        var order = new ByteOrder(BigEndian: file.StartsWith("RIFX"u8));
        var warnings = new List<string>();
        SampleFormat? format = null;
        ulong? ds64DataSize = null;
        ReadOnlySpan<byte> data = [];

        var rest = file[Chunks.FileHeaderBytes..];
        while (rest.Length >= Chunks.HeaderBytes && (format is null || data.IsEmpty))
        {
            uint size = Chunks.StatedSize(rest, order);
            var afterHeader = rest[Chunks.HeaderBytes..];
            var body = afterHeader[..(int)Math.Min(size, afterHeader.Length)];
            if (rest.StartsWith("data"u8))
            {
                ulong dataSize = size == SizeIsInDs64 ? ds64DataSize ?? size : size;
                body = DataBody(afterHeader, dataSize, order, warnings);
                data = body;
            }
            else if (rest.StartsWith("fmt "u8))
            {
                format = WavFormatChunk.Parse(path, body, order, warnings);
            }
            else if (rest.StartsWith("ds64"u8) && body.Length >= Ds64DataSizeOffset + sizeof(ulong))
            {
                ds64DataSize = order.U64(body[Ds64DataSizeOffset..]);
            }

            rest = Chunks.After(rest, body.Length);
        }

        if (format is null)
            throw WavFormatChunk.Damaged(path, "it has no format chunk");
        return new AudioFile(path, format.Decode(path, data), warnings);
    }

    /// <summary>The samples' bytes. Where their stated size cannot be right, they are the rest of the file.</summary>
    private static ReadOnlySpan<byte> DataBody(
        ReadOnlySpan<byte> afterHeader,
        ulong statedSize,
        ByteOrder order,
        List<string> warnings
    )
    {
        bool isCutOff = statedSize > (ulong)afterHeader.Length;
        bool wasNeverClosed = statedSize == 0 && !afterHeader.IsEmpty && !StartsWithChunk(afterHeader, order);
        if (!isCutOff && !wasNeverClosed)
            return afterHeader[..(int)statedSize];

        warnings.Add(
            $"the header gives {statedSize} bytes of samples but {afterHeader.Length} follow, "
                + "so the file is cut off or was never closed; those present were read"
        );
        return afterHeader;
    }

    private static bool StartsWithChunk(ReadOnlySpan<byte> bytes, ByteOrder order)
    {
        if (bytes.Length < Chunks.HeaderBytes)
            return false;

        bool idIsText = !bytes[..Chunks.IdBytes].ContainsAnyExceptInRange((byte)' ', (byte)'z');
        return idIsText && Chunks.StatedSize(bytes, order) <= bytes.Length - Chunks.HeaderBytes;
    }
}
