using System.Runtime.InteropServices;

namespace Pcg.Learning;

/// <summary>
/// One node's gradients by feature and bin, as a row of <see cref="HistogramBlock"/>s. The memory is native, so that it
/// can start on a cache line: sums that straddle two are much slower to add to.
/// </summary>
internal sealed unsafe class Histogram(int blocks) : IDisposable
{
    private const int CacheLineBytes = 64;

    private readonly Gradient* _sums = (Gradient*)
        NativeMemory.AlignedAlloc((nuint)blocks * HistogramBlock.Length * (nuint)sizeof(Gradient), CacheLineBytes);

    /// <summary>For each feature, a score that none of its cuts can pass.</summary>
    public float[] Ceilings { get; } = new float[blocks * HistogramBlock.Features];

    public Span<Gradient> Block(int block)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)block, (uint)blocks);
        return new Span<Gradient>(_sums + ((nint)block * HistogramBlock.Length), HistogramBlock.Length);
    }

    /// <summary>Finds the <see cref="Ceilings"/> of one block's features.</summary>
    public void Screen(int block, Gradient total) =>
        HistogramBlock.Ceilings(Block(block), total, Ceilings.AsSpan(block * HistogramBlock.Features));

    public void Dispose() => NativeMemory.AlignedFree(_sums);
}
