namespace Pcg;

/// <summary>The CRC-16 that ends a frame of FLAC.</summary>
internal static class FlacCrc
{
    /// <summary>x¹⁶ + x¹⁵ + x² + 1, without its highest term.</summary>
    private const int Polynomial = 0x8005;

    private const int TopBit = 0x8000;

    private static readonly ushort[] CrcOfByte = [.. Enumerable.Range(0, byte.MaxValue + 1).Select(BitByBit)];

    /// <summary>Bytes that end with their own CRC have a CRC of 0.</summary>
    public static bool Holds(ReadOnlySpan<byte> frame)
    {
        ushort crc = 0;
        foreach (byte value in frame)
            crc = (ushort)((crc << 8) ^ CrcOfByte[(crc >> 8) ^ value]);
        return crc == 0;
    }

    private static ushort BitByBit(int value)
    {
        int crc = value << 8;
        for (int bit = 0; bit < 8; bit++)
            crc = (crc & TopBit) != 0 ? (crc << 1) ^ Polynomial : crc << 1;
        return (ushort)crc;
    }
}
