using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>C += A B in single precision, in tiles of 4 × 16 that stay in registers. Every sum runs in one order, on any processor.</summary>
internal static class MatrixProduct
{
    public const int RowTile = 4,
        ColumnTile = 16;

    /// <summary>B is depth × columns and C is rows × columns, row by row. A's element (i, k) is at i · rowStep + k · depthStep, so it may be transposed.</summary>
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
        if (
            rows % RowTile != 0
            || columns % ColumnTile != 0
            || a.Length <= ((rows - 1) * rowStep) + ((depth - 1) * depthStep)
            || b.Length < depth * columns
            || c.Length < rows * columns
        )
        {
            throw new ArgumentException("The matrices must be whole tiles, and fit their spans.");
        }

        for (int i = 0; i < rows; i += RowTile)
        {
            for (int j = 0; j < columns; j += ColumnTile)
            {
                Tile(
                    ref Unsafe.Add(ref MemoryMarshal.GetReference(a), i * rowStep),
                    (nuint)rowStep,
                    (nuint)depthStep,
                    ref Unsafe.Add(ref MemoryMarshal.GetReference(b), j),
                    ref c[(i * columns) + j],
                    depth,
                    (nuint)columns
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tile(
        ref float a,
        nuint rowStep,
        nuint depthStep,
        ref float b,
        ref float c,
        int depth,
        nuint columns
    )
    {
        Vector256<float> c00 = Vector256.LoadUnsafe(ref c),
            c01 = Vector256.LoadUnsafe(ref c, 8);
        Vector256<float> c10 = Vector256.LoadUnsafe(ref c, columns),
            c11 = Vector256.LoadUnsafe(ref c, columns + 8);
        Vector256<float> c20 = Vector256.LoadUnsafe(ref c, 2 * columns),
            c21 = Vector256.LoadUnsafe(ref c, (2 * columns) + 8);
        Vector256<float> c30 = Vector256.LoadUnsafe(ref c, 3 * columns),
            c31 = Vector256.LoadUnsafe(ref c, (3 * columns) + 8);
        ref float a1 = ref Unsafe.Add(ref a, rowStep),
            a2 = ref Unsafe.Add(ref a1, rowStep),
            a3 = ref Unsafe.Add(ref a2, rowStep);
        for (nuint atA = 0, atB = 0; depth > 0; depth--, atA += depthStep, atB += columns)
        {
            Vector256<float> left = Vector256.LoadUnsafe(ref b, atB),
                right = Vector256.LoadUnsafe(ref b, atB + 8),
                x = Vector256.Create(Unsafe.Add(ref a, atA));
            c00 = Vector256.FusedMultiplyAdd(x, left, c00);
            c01 = Vector256.FusedMultiplyAdd(x, right, c01);
            x = Vector256.Create(Unsafe.Add(ref a1, atA));
            c10 = Vector256.FusedMultiplyAdd(x, left, c10);
            c11 = Vector256.FusedMultiplyAdd(x, right, c11);
            x = Vector256.Create(Unsafe.Add(ref a2, atA));
            c20 = Vector256.FusedMultiplyAdd(x, left, c20);
            c21 = Vector256.FusedMultiplyAdd(x, right, c21);
            x = Vector256.Create(Unsafe.Add(ref a3, atA));
            c30 = Vector256.FusedMultiplyAdd(x, left, c30);
            c31 = Vector256.FusedMultiplyAdd(x, right, c31);
        }

        c00.StoreUnsafe(ref c);
        c01.StoreUnsafe(ref c, 8);
        c10.StoreUnsafe(ref c, columns);
        c11.StoreUnsafe(ref c, columns + 8);
        c20.StoreUnsafe(ref c, 2 * columns);
        c21.StoreUnsafe(ref c, (2 * columns) + 8);
        c30.StoreUnsafe(ref c, 3 * columns);
        c31.StoreUnsafe(ref c, (3 * columns) + 8);
    }
}
