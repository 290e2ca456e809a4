using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>A maximum is an interior sample above its left neighbour and not below its right one; a minimum likewise.</summary>
internal static class Extrema
{
    private const int Block = 64;

    /// <summary>Writes the indices of each kind in order, and returns their counts. Each buffer needs room for half the samples.</summary>
    public static (int Maxima, int Minima) Find(ReadOnlySpan<double> h, Span<int> maxima, Span<int> minima)
    {
        int maximumCount = 0,
            minimumCount = 0,
            i = 1;
        for (; Vector128.IsHardwareAccelerated && i + Block < h.Length; i += Block)
        {
            var (peaks, troughs) = Mark(h.Slice(i - 1, Block + 2));
            for (; peaks != 0; peaks &= peaks - 1)
                maxima[maximumCount++] = i + BitOperations.TrailingZeroCount(peaks);
            for (; troughs != 0; troughs &= troughs - 1)
                minima[minimumCount++] = i + BitOperations.TrailingZeroCount(troughs);
        }

        for (; i < h.Length - 1; i++)
        {
            if (h[i] > h[i - 1] && h[i] >= h[i + 1])
                maxima[maximumCount++] = i;
            else if (h[i] < h[i - 1] && h[i] <= h[i + 1])
                minima[minimumCount++] = i;
        }

        return (maximumCount, minimumCount);
    }

    /// <summary>One bit for each of the 64 interior samples of <paramref name="block"/>.</summary>
    private static (ulong Peaks, ulong Troughs) Mark(ReadOnlySpan<double> block)
    {
        ref double start = ref MemoryMarshal.GetReference(block);
        ulong rises = 0,
            falls = 0;
        for (int k = 0; k < Block; k += Vector256<double>.Count)
        {
            Vector256<double> before = Vector256.LoadUnsafe(ref start, (nuint)k),
                here = Vector256.LoadUnsafe(ref start, (nuint)k + 1);
            rises |= (ulong)Vector256.GreaterThan(here, before).ExtractMostSignificantBits() << k;
            falls |= (ulong)Vector256.LessThan(here, before).ExtractMostSignificantBits() << k;
        }

        // A peak is a rise that no rise follows.
        ulong nextRises = (rises >> 1) | (block[^1] > block[^2] ? 1UL << 63 : 0);
        ulong nextFalls = (falls >> 1) | (block[^1] < block[^2] ? 1UL << 63 : 0);
        return (rises & ~nextRises, falls & ~nextFalls);
    }
}
