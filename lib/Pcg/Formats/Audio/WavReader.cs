namespace Pcg;

/// <summary>Walks the chunks of a RIFF, RIFX or RF64 file. Sizes in headers are believed only as far as the bytes present.</summary>
internal static class WavReader
{
    private const int ChunkHeader = 8;

    public static AudioFile Read(string path, ReadOnlySpan<byte> file)
    {
        var order = new ByteOrder(BigEndian: file.StartsWith("RIFX"u8));
        var warnings = new List<string>();
        WavFormat? format = null;
        ulong? longDataSize = null;
        ReadOnlySpan<byte> data = default;
        for (var rest = file[12..]; rest.Length >= ChunkHeader && (format is null || data.IsEmpty); )
        {
            ulong size = order.U32(rest[4..]);
            var after = rest[ChunkHeader..];
            if (rest.StartsWith("data"u8))
            {
                size = size == uint.MaxValue ? longDataSize ?? size : size;
                if (size > (ulong)after.Length || (size == 0 && !after.IsEmpty && !StartsWithChunk(after, order)))
                {
                    warnings.Add(
                        $"the header gives {size} bytes of samples but {after.Length} follow, so the file is cut off or was never closed; those present were read"
                    );
                    size = (ulong)after.Length;
                }

                data = after[..(int)size];
            }

            var body = after[..(int)Math.Min(size, (ulong)after.Length)];
            if (rest.StartsWith("fmt "u8))
                format = WavFormat.Parse(path, body, order);
            else if (rest.StartsWith("ds64"u8) && body.Length >= 16)
                longDataSize = order.U64(body[8..]);

            // A chunk of odd size is followed by a pad byte.
            rest = after[Math.Min(body.Length + (body.Length % 2), after.Length)..];
        }

        return format is null
            ? throw new InputException(
                path,
                "the WAV header is damaged: it has no format chunk; export the recording again"
            )
            : new AudioFile(path, format.Decode(path, data), warnings);
    }

    private static bool StartsWithChunk(ReadOnlySpan<byte> bytes, ByteOrder order) =>
        bytes.Length >= ChunkHeader
        && !bytes[..4].ContainsAnyExceptInRange((byte)' ', (byte)'z')
        && order.U32(bytes[4..]) <= bytes.Length - ChunkHeader;
}
