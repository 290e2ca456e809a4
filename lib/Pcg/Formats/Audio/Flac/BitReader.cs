using System.Numerics;

namespace Pcg;

/// <summary>Reads bits, the highest first. Past the end it throws <see cref="InvalidDataException"/>.</summary>
internal ref struct BitReader(ReadOnlySpan<byte> bytes)
{
    private readonly ReadOnlySpan<byte> _bytes = bytes;
    private ulong _held;
    private int _count,
        _next;

    /// <summary>How many bytes have been started.</summary>
    public readonly int Position => _next;

    /// <summary>Up to 56 bits.</summary>
    public long Unsigned(int bits)
    {
        while (_count < bits)
            Load();
        _count -= bits;
        return (long)((_held >> _count) & ((1UL << bits) - 1));
    }

    public long Signed(int bits) => bits == 0 ? 0 : Unsigned(bits) << (64 - bits) >> (64 - bits);

    /// <summary>The number of zeros before the next 1.</summary>
    public long Unary()
    {
        for (long zeros = 0; ; Load())
        {
            ulong left = _held & ((1UL << _count) - 1);
            int length = 64 - BitOperations.LeadingZeroCount(left);
            zeros += _count - length;
            _count = Math.Max(0, length - 1);
            if (left != 0)
                return zeros;
        }
    }

    public void SkipToByte() => _count = 0;

    private void Load() =>
        (_held, _count) =
            _next < _bytes.Length ? ((_held << 8) | _bytes[_next++], _count + 8) : throw new InvalidDataException();
}
