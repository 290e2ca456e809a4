using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>
/// C += A B in single precision, in tiles of 4 × 16 that stay in registers. Every sum runs in one
/// order, whatever the vectors' width. Only a processor without fused multiply-add rounds otherwise: doing that in
/// software would take thirty times as long.
/// </summary>
internal static class MatrixProduct
{
    public const int RowTile = 4;
    public const int ColumnTile = 16;

    /// <summary>The columns that the kernel takes at once: half a tile with vectors of 128 bits.</summary>
    private static int KernelWidth => Math.Min(ColumnTile, 2 * Vector<float>.Count);

    /// <summary>
    /// B is depth × columns and C is rows × columns, row by row. A's element (i, k) is at i · rowStep + k · depthStep,
    /// so it may be transposed.
    /// </summary>
    public static void Add(
        ReadOnlySpan<float> a,
        int rowStep,
        int depthStep,
        ReadOnlySpan<float> b,
        Span<float> c,
        int rows,
        int depth,
        int columns
    )
    {
        // The kernel checks no bounds.
        int lastOfA = ((rows - 1) * rowStep) + ((depth - 1) * depthStep);
        bool areWholeTiles = rows % RowTile == 0 && columns % ColumnTile == 0;
        bool fitSpans = lastOfA < a.Length && depth * columns <= b.Length && rows * columns <= c.Length;
        if (!areWholeTiles || !fitSpans)
            throw new ArgumentException("The matrices must be whole tiles, and fit their spans.");

        bool isWide = Vector512.IsHardwareAccelerated && columns % WideTile.Columns == 0;
        for (int row = 0; row < rows; row += RowTile)
        {
            for (int column = 0; column < columns; column += isWide ? WideTile.Columns : KernelWidth)
            {
                ref float rowsOfA = ref Unsafe.Add(ref MemoryMarshal.GetReference(a), row * rowStep);
                ref float columnsOfB = ref Unsafe.Add(ref MemoryMarshal.GetReference(b), column);
                ref float tile = ref c[(row * columns) + column];
                var (rowStride, depthStride, width) = ((nuint)rowStep, (nuint)depthStep, (nuint)columns);
                if (isWide)
                    WideTile.Add(ref rowsOfA, rowStride, depthStride, ref columnsOfB, ref tile, depth, width);
                else
                    AddTile(ref rowsOfA, rowStride, depthStride, ref columnsOfB, ref tile, depth, width);
            }
        }
    }

    /// <summary>Each of the tile's four rows is held in two vectors, its left half and its right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddTile(
        ref float a,
        nuint rowStep,
        nuint depthStep,
        ref float b,
        ref float c,
        int depth,
        nuint columns
    )
    {
        // With vectors of 512 bits, both halves are the whole row.
        nuint right = (nuint)(KernelWidth - Vector<float>.Count);
        var left0 = Vector.LoadUnsafe(ref c);
        var right0 = Vector.LoadUnsafe(ref c, right);
        var left1 = Vector.LoadUnsafe(ref c, columns);
        var right1 = Vector.LoadUnsafe(ref c, columns + right);
        var left2 = Vector.LoadUnsafe(ref c, 2 * columns);
        var right2 = Vector.LoadUnsafe(ref c, (2 * columns) + right);
        var left3 = Vector.LoadUnsafe(ref c, 3 * columns);
        var right3 = Vector.LoadUnsafe(ref c, (3 * columns) + right);

        ref float aRow1 = ref Unsafe.Add(ref a, rowStep);
        ref float aRow2 = ref Unsafe.Add(ref aRow1, rowStep);
        ref float aRow3 = ref Unsafe.Add(ref aRow2, rowStep);
        nuint atA = 0;
        nuint atB = 0;
        for (int remaining = depth; remaining > 0; remaining--)
        {
            var bLeft = Vector.LoadUnsafe(ref b, atB);
            var bRight = Vector.LoadUnsafe(ref b, atB + right);

            var a0 = Vector.Create(Unsafe.Add(ref a, atA));
            left0 = Vector.MultiplyAddEstimate(a0, bLeft, left0);
            right0 = Vector.MultiplyAddEstimate(a0, bRight, right0);

            var a1 = Vector.Create(Unsafe.Add(ref aRow1, atA));
            left1 = Vector.MultiplyAddEstimate(a1, bLeft, left1);
            right1 = Vector.MultiplyAddEstimate(a1, bRight, right1);

            var a2 = Vector.Create(Unsafe.Add(ref aRow2, atA));
            left2 = Vector.MultiplyAddEstimate(a2, bLeft, left2);
            right2 = Vector.MultiplyAddEstimate(a2, bRight, right2);

            var a3 = Vector.Create(Unsafe.Add(ref aRow3, atA));
            left3 = Vector.MultiplyAddEstimate(a3, bLeft, left3);
            right3 = Vector.MultiplyAddEstimate(a3, bRight, right3);

            atA += depthStep;
            atB += columns;
        }

        left0.StoreUnsafe(ref c);
        right0.StoreUnsafe(ref c, right);
        left1.StoreUnsafe(ref c, columns);
        right1.StoreUnsafe(ref c, columns + right);
        left2.StoreUnsafe(ref c, 2 * columns);
        right2.StoreUnsafe(ref c, (2 * columns) + right);
        left3.StoreUnsafe(ref c, 3 * columns);
        right3.StoreUnsafe(ref c, (3 * columns) + right);
    }
}
