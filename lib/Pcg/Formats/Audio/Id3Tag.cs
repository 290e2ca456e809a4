namespace Pcg;

/// <summary>The ID3v2 tag, which taggers put before any format.</summary>
internal static class Id3Tag
{
    // The header is "ID3", two bytes of version, one of flags and four of size.
    private const int VersionOffset = 3;
    private const int SizeOffset = 6;
    private const int HeaderBytes = 10;
    private const int NewestVersion = 4;

    /// <summary>The size is a synchsafe integer: the top bit of each byte is 0.</summary>
    private const int SynchsafeBits = 7;

    public static bool IsAtStartOf(ReadOnlySpan<byte> file) =>
        file.StartsWith("ID3"u8) && file.Length > VersionOffset && file[VersionOffset] <= NewestVersion;

    /// <summary>What follows the tags at the start of a file.</summary>
    public static ReadOnlySpan<byte> SkipAll(ReadOnlySpan<byte> file)
    {
        while (TagBytes(file) is { } tagBytes)
            file = file[Math.Min(file.Length, tagBytes)..];
        return file;
    }

    /// <summary>The size with the header; null if there is no valid header.</summary>
    private static int? TagBytes(ReadOnlySpan<byte> file)
    {
        if (file.Length < HeaderBytes || !IsAtStartOf(file))
            return null;

        int size = 0;
        foreach (byte part in file[SizeOffset..HeaderBytes])
        {
            if (part >= 1 << SynchsafeBits)
                return null;
            size = (size << SynchsafeBits) | part;
        }

        return HeaderBytes + size;
    }
}
