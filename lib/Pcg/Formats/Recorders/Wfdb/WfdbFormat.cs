namespace Pcg;

/// <summary>One way to store samples, as in the manual page signal(5) of the WFDB software.</summary>
/// <param name="Number">What a header calls it.</param>
/// <param name="Bits">For each sample.</param>
internal sealed record WfdbFormat(int Number, int Bits)
{
    public static IReadOnlyList<WfdbFormat> All { get; } =
    [new(16, 16), new(24, 24), new(32, 32), new(61, 16), new(80, 8), new(160, 16), new(212, 12)];

    /// <summary>The least value marks a sample that is missing.</summary>
    public int Missing => -1 << (Bits - 1);

    public int ValueAt(ReadOnlySpan<byte> data, long index)
    {
        var bytes = data[(int)(index * Bits / 8)..];
        return Number switch
        {
            61 => (short)new ByteOrder(BigEndian: true).U16(bytes),

            // Offset binary: 0 is stored as half the range.
            80 => bytes[0] + Missing,
            160 => new ByteOrder(BigEndian: false).U16(bytes) + Missing,

            // Two samples share three bytes. The middle one has the top four bits of the first in its lower half.
            212 when index % 2 == 0 => OfTwelveBits(top: bytes[1] & 0x0F, bottom: bytes[0]),
            212 => OfTwelveBits(top: bytes[0] >> 4, bottom: bytes[1]),
            _ => ByteOrder.SignedLittleEndian(bytes[..(Bits / 8)]),
        };
    }

    /// <summary>Shifting up and down again extends the sign.</summary>
    private static int OfTwelveBits(int top, int bottom) => ((top << 8) | bottom) << 20 >> 20;
}
