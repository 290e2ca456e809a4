using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>
/// Cyclic convolution with one kernel, whose length is a power of two from 4 on. It is a radix-2 FFT that halves the
/// problem down to convolutions of four values, one vector each, and so never needs to reorder anything. For
/// Bluestein's transform that beats FftFlat: see docs/performance.md.
/// </summary>
internal sealed unsafe class CyclicConvolution
{
    private const int Lanes = ComplexVector.Count;

    /// <summary>This many vectors fit the fastest cache, with their twiddle factors.</summary>
    private const int CachedVectors = 256;

    private const int CacheLineBytes = 64;

    /// <summary>For each power of two h: exp(−πi k / 4h) for k below 4h, in h vectors.</summary>
    private static readonly ComplexVector[]?[] TwiddlesByLevel = new ComplexVector[]?[32];

    private readonly ComplexVector[] _kernel;

    /// <param name="conjugate">
    /// The kernel's conjugate, from index 0 up. Its values below 0 mirror those, and all others are 0.
    /// </param>
    /// <param name="length">The cycle's length. It must have room for both sides.</param>
    public CyclicConvolution(ReadOnlySpan<Complex> conjugate, int length)
    {
        _kernel = new ComplexVector[length / Lanes];

        // Joining doubles the values at each level, and this undoes that.
        double scale = 1.0 / _kernel.Length;
        fixed (ComplexVector* vectors = _kernel)
        {
            for (int k = 0; k < conjugate.Length; k++)
            {
                var value = new Complex(scale * conjugate[k].Real, -scale * conjugate[k].Imaginary);
                Write(vectors, k, value);
                Write(vectors, (length - k) & (length - 1), value);
            }

            SplitAll(vectors, _kernel.Length);
        }
    }

    /// <summary>Convolves values that are padded with zeros, and keeps as many of the results.</summary>
    public void Apply(Span<Complex> values)
    {
        int count = _kernel.Length;
        ArgumentOutOfRangeException.ThrowIfGreaterThan(values.Length, count * Lanes);
        var room = ArrayPool<ComplexVector>.Shared.Rent(count + 1);
        fixed (ComplexVector* start = room)
        {
            // A vector that straddles two cache lines is much slower to store.
            var vectors = (ComplexVector*)(((nint)start + CacheLineBytes - 1) & -CacheLineBytes);
            int whole = values.Length / Lanes;
            new Span<ComplexVector>(vectors + whole, count - whole).Clear();
            for (int k = 0; k < values.Length; k++)
                Write(vectors, k, values[k]);

            SplitAll(vectors, count);
            for (int i = 0; i < count; i++)
                vectors[i] = ConvolveFour(vectors + i, _kernel[i]);
            JoinAll(vectors, count);

            for (int k = 0; k < values.Length; k++)
                values[k] = Read(vectors, k);
        }

        ArrayPool<ComplexVector>.Shared.Return(room);
    }

    private static void SplitAll(ComplexVector* x, int count)
    {
        if (count > CachedVectors)
        {
            Split(x, count, count / 2);
            SplitAll(x, count / 2);
            SplitAll(x + (count / 2), count / 2);
            return;
        }

        for (int half = count / 2; half >= 1; half /= 2)
            Split(x, count, half);
    }

    private static void JoinAll(ComplexVector* x, int count)
    {
        if (count > CachedVectors)
        {
            JoinAll(x, count / 2);
            JoinAll(x + (count / 2), count / 2);
            Join(x, count, count / 2);
            return;
        }

        for (int half = 1; half < count; half *= 2)
            Join(x, count, half);
    }

    /// <summary>
    /// Decimation in frequency: each block's halves a and b become a + b, which has its even bins, and (a − b) w, which
    /// has the odd ones.
    /// </summary>
    private static void Split(ComplexVector* x, int count, nint half)
    {
        var twiddles = TwiddlesOf((int)half);
        for (var end = x + count; x < end; x += half)
        {
            foreach (ref var twiddle in twiddles.AsSpan())
            {
                var a = x[0];
                var b = x[half];
                x[0] = a + b;
                x[half] = (a - b) * twiddle;
                x++;
            }
        }
    }

    /// <summary>Undoes <see cref="Split"/>, but for a factor of 2.</summary>
    private static void Join(ComplexVector* x, int count, nint half)
    {
        var twiddles = TwiddlesOf((int)half);
        for (var end = x + count; x < end; x += half)
        {
            foreach (ref var twiddle in twiddles.AsSpan())
            {
                var sum = x[0];
                var difference = x[half] * twiddle.Conjugate;
                x[0] = sum + difference;
                x[half] = sum - difference;
                x++;
            }
        }
    }

    /// <summary>c[k] = Σ a[j] b[(k − j) mod 4].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexVector ConvolveFour(ComplexVector* a, ComplexVector b)
    {
        var sum = Repeated(a, lane: 0) * b;
        b = Rotated(b);
        sum += Repeated(a, lane: 1) * b;
        b = Rotated(b);
        sum += Repeated(a, lane: 2) * b;
        b = Rotated(b);
        return sum + (Repeated(a, lane: 3) * b);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexVector Repeated(ComplexVector* x, int lane) =>
        new(Vector256.Create(((double*)x)[lane]), Vector256.Create(((double*)x)[Lanes + lane]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ComplexVector Rotated(ComplexVector x) =>
        new(
            Vector256.Shuffle(x.Real, Vector256.Create(3, 0, 1, 2)),
            Vector256.Shuffle(x.Imaginary, Vector256.Create(3, 0, 1, 2))
        );

    /// <summary>Two threads may both make a table, which does no harm.</summary>
    private static ComplexVector[] TwiddlesOf(int half) =>
        TwiddlesByLevel[BitOperations.Log2((uint)half)] ??= MakeTwiddles(half);

    private static ComplexVector[] MakeTwiddles(int half)
    {
        var twiddles = new ComplexVector[half];
        fixed (ComplexVector* vectors = twiddles)
        {
            for (int k = 0; k < half * Lanes; k++)
                Write(vectors, k, Complex.FromPolarCoordinates(1, -Math.PI * k / (half * Lanes)));
        }

        return twiddles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double* RealPartOf(ComplexVector* x, int k) => (double*)(x + ((uint)k / Lanes)) + ((uint)k % Lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Complex Read(ComplexVector* x, int k)
    {
        double* real = RealPartOf(x, k);
        return new Complex(real[0], real[Lanes]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(ComplexVector* x, int k, Complex value)
    {
        double* real = RealPartOf(x, k);
        real[0] = value.Real;
        real[Lanes] = value.Imaginary;
    }
}
