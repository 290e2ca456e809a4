using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>
/// The kernel of <see cref="MatrixProduct"/> for vectors of 512 bits: a tile of 4 × 48, which is a whole layer of the
/// segmenter's network. It sums in the same order as the narrow one.
/// </summary>
internal static class WideTile
{
    public const int Columns = 3 * Lanes;

    private const int Lanes = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(
        ref float a,
        nuint rowStep,
        nuint depthStep,
        ref float b,
        ref float c,
        int depth,
        nuint columns
    )
    {
        var row0 = new Row(ref c, 0);
        var row1 = new Row(ref c, columns);
        var row2 = new Row(ref c, 2 * columns);
        var row3 = new Row(ref c, 3 * columns);
        for (nuint k = 0; k < (nuint)depth; k++)
        {
            var ofB = new Row(ref b, k * columns);
            ref float ofA = ref Unsafe.Add(ref a, k * depthStep);
            row0.Add(ofA, ofB);
            row1.Add(Unsafe.Add(ref ofA, rowStep), ofB);
            row2.Add(Unsafe.Add(ref ofA, 2 * rowStep), ofB);
            row3.Add(Unsafe.Add(ref ofA, 3 * rowStep), ofB);
        }

        row0.Store(ref c, 0);
        row1.Store(ref c, columns);
        row2.Store(ref c, 2 * columns);
        row3.Store(ref c, 3 * columns);
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct Row(ref float source, nuint start)
    {
        private Vector512<float> _left = Vector512.LoadUnsafe(ref source, start);
        private Vector512<float> _middle = Vector512.LoadUnsafe(ref source, start + Lanes);
        private Vector512<float> _right = Vector512.LoadUnsafe(ref source, start + (2 * Lanes));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(float factor, Row other)
        {
            var factors = Vector512.Create(factor);
            _left = Vector512.MultiplyAddEstimate(factors, other._left, _left);
            _middle = Vector512.MultiplyAddEstimate(factors, other._middle, _middle);
            _right = Vector512.MultiplyAddEstimate(factors, other._right, _right);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void Store(ref float target, nuint start)
        {
            _left.StoreUnsafe(ref target, start);
            _middle.StoreUnsafe(ref target, start + Lanes);
            _right.StoreUnsafe(ref target, start + (2 * Lanes));
        }
    }
}
