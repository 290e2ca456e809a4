using System.Buffers;

namespace Pcg;

/// <summary>A pooled buffer, which is still in the processor's cache from the last recording. Fresh memory costs a batch a third of its time.</summary>
internal readonly struct RentedSamples(int length) : IDisposable
{
    private readonly double[] _array = ArrayPool<double>.Shared.Rent(length);

    public Span<double> Span => _array.AsSpan(0, length);

    /// <summary>A view that changes with the buffer. It must not outlive it, or reach a user.</summary>
    public Signal AsSignal(double rateHz) => Signal.Own(_array, rateHz).Slice(0, length);

    public void Dispose() => ArrayPool<double>.Shared.Return(_array);
}
