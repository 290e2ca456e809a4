using System.Numerics;

namespace Pcg;

/// <summary>Reads bits, the highest first. Past the end it throws <see cref="InvalidDataException"/>.</summary>
internal ref struct BitReader(ReadOnlySpan<byte> bytes)
{
    private const int BufferBits = 64;

    private readonly ReadOnlySpan<byte> _bytes = bytes;

    /// <summary>The last bytes loaded. Its lowest <see cref="_unreadBits"/> bits are still to be read.</summary>
    private ulong _buffer;

    private int _unreadBits;
    private int _nextByte;

    /// <summary>How many bytes have been started.</summary>
    public readonly int Position => _nextByte;

    /// <summary>Up to 56 bits.</summary>
    public long Unsigned(int bits)
    {
        while (_unreadBits < bits)
            LoadByte();
        _unreadBits -= bits;
        return (long)LowestBits(_buffer >> _unreadBits, bits);
    }

    /// <summary>A number in two's complement.</summary>
    public long Signed(int bits)
    {
        if (bits == 0)
            return 0;

        // Shifting to the top and back spreads the sign bit.
        int spareBits = BufferBits - bits;
        return (Unsigned(bits) << spareBits) >> spareBits;
    }

    /// <summary>The number of zeros before the next 1.</summary>
    public long Unary()
    {
        long zeros = 0;
        ulong unread = LowestBits(_buffer, _unreadBits);
        while (unread == 0)
        {
            zeros += _unreadBits;
            _unreadBits = 0;
            LoadByte();
            unread = LowestBits(_buffer, _unreadBits);
        }

        int bitsAfterTheOne = BitOperations.Log2(unread);
        zeros += _unreadBits - bitsAfterTheOne - 1;
        _unreadBits = bitsAfterTheOne;
        return zeros;
    }

    /// <summary>Up to 56 bits.</summary>
    public void Skip(int bits) => Unsigned(bits);

    public void SkipToByte() => _unreadBits = 0;

    private static ulong LowestBits(ulong value, int count) => value & ((1UL << count) - 1);

    private void LoadByte()
    {
        if (_nextByte >= _bytes.Length)
            throw new InvalidDataException();

        _buffer = (_buffer << 8) | _bytes[_nextByte];
        _nextByte++;
        _unreadBits += 8;
    }
}
