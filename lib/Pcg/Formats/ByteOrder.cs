using System.Buffers.Binary;

namespace Pcg;

/// <summary>Reads numbers from the start of a span, in the byte order that a file declares.</summary>
internal readonly record struct ByteOrder(bool BigEndian)
{
    /// <summary>An integer in two's complement that fills the span, of up to four bytes.</summary>
    public static int SignedLittleEndian(ReadOnlySpan<byte> bytes)
    {
        int value = (sbyte)bytes[^1];
        for (int i = bytes.Length - 2; i >= 0; i--)
            value = (value << 8) | bytes[i];
        return value;
    }

    public ushort U16(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    public uint U32(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    public ulong U64(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadUInt64BigEndian(bytes) : BinaryPrimitives.ReadUInt64LittleEndian(bytes);

    public float F32(ReadOnlySpan<byte> bytes) => BitConverter.UInt32BitsToSingle(U32(bytes));

    public double F64(ReadOnlySpan<byte> bytes) => BitConverter.UInt64BitsToDouble(U64(bytes));
}
