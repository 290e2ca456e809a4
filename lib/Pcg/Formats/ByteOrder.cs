using System.Buffers.Binary;

namespace Pcg;

/// <summary>Reads numbers from the start of a span, in the byte order that a file declares.</summary>
internal readonly record struct ByteOrder(bool BigEndian)
{
    public ushort U16(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadUInt16BigEndian(bytes) : BinaryPrimitives.ReadUInt16LittleEndian(bytes);

    public uint U32(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadUInt32BigEndian(bytes) : BinaryPrimitives.ReadUInt32LittleEndian(bytes);

    public ulong U64(ReadOnlySpan<byte> bytes) =>
        BigEndian ? BinaryPrimitives.ReadUInt64BigEndian(bytes) : BinaryPrimitives.ReadUInt64LittleEndian(bytes);

    public float F32(ReadOnlySpan<byte> bytes) => BitConverter.UInt32BitsToSingle(U32(bytes));

    public double F64(ReadOnlySpan<byte> bytes) => BitConverter.UInt64BitsToDouble(U64(bytes));
}
