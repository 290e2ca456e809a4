using System.Numerics;
using System.Runtime.CompilerServices;

namespace Pcg;

/// <summary>
/// The signs of 256 random projections of a waveform, in eight words. Two waveforms with the correlation ρ differ in
/// about arccos(ρ) / π of these bits, whatever their gains.
/// </summary>
[InlineArray(Words)]
internal struct WaveSketch
{
    public const int Words = 8;
    public const int BitsPerWord = 32;
    public const int Bits = Words * BitsPerWord;

    private uint _firstWord;

    /// <summary>How many bits differ.</summary>
    public readonly int DistanceTo(in WaveSketch other)
    {
        int distance = 0;
        for (int word = 0; word < Words; word++)
            distance += BitOperations.PopCount(this[word] ^ other[word]);
        return distance;
    }
}
