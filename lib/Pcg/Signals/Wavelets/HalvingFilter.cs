using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>
/// One level of Mallat's pyramid: out[i] = Σ filter[k] x[2i + k − margin], for both filters, with zeros beyond the
/// ends. The even and the odd samples are parted first, so that neighbouring outputs can share a vector.
/// </summary>
internal static class HalvingFilter
{
    /// <summary>So many outputs at a time keep their samples in the processor's cache.</summary>
    private const int BlockLength = 1024;

    /// <summary>The zeros before the samples, so that the first coefficient reaches the first two of them.</summary>
    public static int MarginOf(WaveletFilters filters) => filters.LowPass.Length - 2;

    public static (double[] Low, double[] High) Apply(ReadOnlySpan<double> samples, WaveletFilters filters)
    {
        int margin = MarginOf(filters);
        int count = (samples.Length + margin + 1) / 2;
        var low = GC.AllocateUninitializedArray<double>(count);
        var high = GC.AllocateUninitializedArray<double>(count);

        Span<double> even = stackalloc double[BlockLength + (margin / 2)];
        Span<double> odd = stackalloc double[even.Length];
        for (int first = 0; first < count; first += BlockLength)
        {
            int length = Math.Min(BlockLength, count - first);
            Part(samples, start: (2 * first) - margin, even[..(length + (margin / 2))], odd);
            Filter(even, odd, filters, low.AsSpan(first, length), high.AsSpan(first, length));
        }

        return (low, high);
    }

    private static void Part(ReadOnlySpan<double> samples, int start, Span<double> even, Span<double> odd)
    {
        if (start >= 0 && start + (2 * even.Length) <= samples.Length)
        {
            PartWithin(MemoryMarshal.Cast<double, Vector128<double>>(samples.Slice(start, 2 * even.Length)), even, odd);
            return;
        }

        for (int i = 0; i < even.Length; i++)
        {
            int at = start + (2 * i);
            even[i] = (uint)at < (uint)samples.Length ? samples[at] : 0;
            odd[i] = (uint)(at + 1) < (uint)samples.Length ? samples[at + 1] : 0;
        }
    }

    private static void PartWithin(ReadOnlySpan<Vector128<double>> pairs, Span<double> even, Span<double> odd)
    {
        for (int i = 0; i < pairs.Length; i++)
        {
            even[i] = pairs[i][0];
            odd[i] = pairs[i][1];
        }
    }

    /// <summary>Each output is summed in the same order, whatever the width of the vectors.</summary>
    private static void Filter(
        ReadOnlySpan<double> even,
        ReadOnlySpan<double> odd,
        WaveletFilters filters,
        Span<double> low,
        Span<double> high
    )
    {
        var (lowPass, highPass) = filters;
        int i = 0;
        for (; i + Vector<double>.Count <= low.Length; i += Vector<double>.Count)
        {
            var lowSum = Vector<double>.Zero;
            var highSum = Vector<double>.Zero;
            for (int tap = 0; tap < lowPass.Length; tap += 2)
            {
                var first = Vector.LoadUnsafe(in even[0], (nuint)(i + (tap / 2)));
                var second = Vector.LoadUnsafe(in odd[0], (nuint)(i + (tap / 2)));
                lowSum += (lowPass[tap] * first) + (lowPass[tap + 1] * second);
                highSum += (highPass[tap] * first) + (highPass[tap + 1] * second);
            }

            lowSum.CopyTo(low[i..]);
            highSum.CopyTo(high[i..]);
        }

        for (; i < low.Length; i++)
        {
            low[i] = OneOutput(even[i..], odd[i..], lowPass);
            high[i] = OneOutput(even[i..], odd[i..], highPass);
        }
    }

    private static double OneOutput(ReadOnlySpan<double> even, ReadOnlySpan<double> odd, double[] taps)
    {
        double sum = 0;
        for (int tap = 0; tap < taps.Length; tap += 2)
            sum += (taps[tap] * even[tap / 2]) + (taps[tap + 1] * odd[tap / 2]);
        return sum;
    }
}
