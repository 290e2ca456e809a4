using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg.Learning;

/// <summary>
/// Rows in panels of sixteen, each stored column by column, so that the distances to a whole panel are found at once.
/// </summary>
internal sealed class RowPanels
{
    public const int Size = 16;

    private readonly double[][] _panels;

    public RowPanels(IReadOnlyList<LabelledRow> rows) => _panels = [.. rows.Chunk(Size).Select(ByColumn)];

    public int Count => _panels.Length;

    /// <summary>The squared distance to each row of a panel. Past the last row, it is that to the origin.</summary>
    public void SquaredDistances(int panel, ReadOnlySpan<double> features, Span<double> distances)
    {
        var columns = MemoryMarshal.Cast<double, Sixteen>(_panels[panel])[..features.Length];
        var (a, b, c, d) = default(Sixteen);
        for (int column = 0; column < columns.Length; column++)
        {
            var x = Vector256.Create(features[column]);
            ref readonly var others = ref columns[column];
            a += Square(x - others.A);
            b += Square(x - others.B);
            c += Square(x - others.C);
            d += Square(x - others.D);
        }

        MemoryMarshal.Cast<double, Sixteen>(distances)[0] = new Sixteen(a, b, c, d);
    }

    private static Vector256<double> Square(Vector256<double> x) => x * x;

    private static double[] ByColumn(LabelledRow[] rows)
    {
        var panel = new double[rows[0].Features.Length * Size];
        for (int row = 0; row < rows.Length; row++)
        {
            var features = rows[row].Features;
            for (int column = 0; column < features.Length; column++)
                panel[(column * Size) + row] = features[column];
        }

        return panel;
    }

    private readonly record struct Sixteen(
        Vector256<double> A,
        Vector256<double> B,
        Vector256<double> C,
        Vector256<double> D
    );
}
