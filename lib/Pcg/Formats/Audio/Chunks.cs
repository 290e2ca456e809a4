namespace Pcg;

/// <summary>
/// The layout that WAV and AIFF share. A file is an ID, a size and a form type, followed by chunks. A chunk is an ID, a
/// size and a body.
/// </summary>
internal static class Chunks
{
    public const int IdBytes = 4;
    public const int HeaderBytes = IdBytes + sizeof(uint);
    public const int FileHeaderBytes = HeaderBytes + IdBytes;

    /// <summary>The size that a chunk states for its body, which a damaged file may not hold.</summary>
    public static uint StatedSize(ReadOnlySpan<byte> chunk, ByteOrder order) => order.U32(chunk[IdBytes..]);

    /// <summary>What follows the chunk at the start. A body of odd size is followed by a pad byte.</summary>
    public static ReadOnlySpan<byte> After(ReadOnlySpan<byte> chunk, int bodyBytes)
    {
        int paddedBytes = HeaderBytes + bodyBytes + (bodyBytes % 2);
        return chunk[Math.Min(paddedBytes, chunk.Length)..];
    }
}
