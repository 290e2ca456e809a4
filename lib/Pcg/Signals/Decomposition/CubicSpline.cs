using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pcg;

/// <summary>
/// A reusable not-a-knot cubic spline (MATLAB: <c>spline</c>) through four or more knots at whole, rising positions.
/// Math.NET has no such end condition, and allocates for every fit.
/// </summary>
internal sealed class CubicSpline(int capacity) : IDisposable
{
    private readonly Knot[] _knots = ArrayPool<Knot>.Shared.Rent(capacity);
    private int _count;

    /// <summary>Room that <see cref="Evaluate"/> needs past its last sample, since it stores two whole vectors at a time.</summary>
    public static int Slack => 2 * Vector<double>.Count;

    public void Clear() => _count = 0;

    public void Add(double position, double value) => _knots[_count++] = new Knot { X = position, Y = value };

    public void Add(ReadOnlySpan<int> positions, ReadOnlySpan<double> samples)
    {
        var added = _knots.AsSpan(_count, positions.Length);
        for (int i = 0; i < positions.Length; i++)
            (added[i].X, added[i].Y) = (positions[i], samples[positions[i]]);
        _count += positions.Length;
    }

    /// <summary>Writes the spline at 0 … <paramref name="length"/> − 1. The knots must start at or before 0 and end after the last of these.</summary>
    public void Evaluate(int length, Span<double> output)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(output.Length, length + Slack);
        var knots = _knots.AsSpan(0, _count);
        SolveSlopes(knots);

        ref double target = ref MemoryMarshal.GetReference(output);
        int lanes = Vector<double>.Count,
            at = 0;
        var stride = new Vector<double>(lanes);
        for (int i = 0; at < length; i++)
        {
            ref readonly Knot from = ref knots[i],
                to = ref knots[i + 1];
            if (to.X <= at)
                continue;

            double bend = (from.Slope + to.Slope - (2 * from.Secant)) * from.InverseWidth;
            Vector<double> c0 = new(from.Y),
                c1 = new(from.Slope),
                c2 = new(((from.Secant - from.Slope) * from.InverseWidth) - bend),
                c3 = new(bend * from.InverseWidth);
            var t = Vector<double>.Indices + new Vector<double>(at - from.X);

            // The stores run on into the next piece, which then overwrites them: cheaper than a masked tail.
            int end = to.X < length ? double.ConvertToIntegerNative<int>(to.X) : length;
            for (int k = at; k < end; k += 2 * lanes)
            {
                var u = t + stride;
                (c0 + (t * (c1 + (t * (c2 + (t * c3)))))).StoreUnsafe(ref target, (nuint)k);
                (c0 + (u * (c1 + (u * (c2 + (u * c3)))))).StoreUnsafe(ref target, (nuint)(k + lanes));
                t = u + stride;
            }

            at = end;
        }
    }

    public void Dispose() => ArrayPool<Knot>.Shared.Return(_knots);

    /// <summary>
    /// Thomas's algorithm on w[i] s[i−1] + 2 (w[i−1] + w[i]) s[i] + w[i−1] s[i+1] = 3 (w[i] m[i−1] + w[i−1] m[i]), for widths w,
    /// secants m and slopes s. The first and last rows make the third derivative continuous (de Boor, 1978, chapter IV).
    /// </summary>
    private static void SolveSlopes(Span<Knot> knots)
    {
        int last = knots.Length - 1;
        var (before, secantBefore) = Measure(knots, 0);
        var (width, secant) = Measure(knots, 1);
        double both = before + width;
        double factor = knots[0].Factor = both / width;
        double slope = knots[0].Slope =
            (((before + (2 * both)) * width * secantBefore) + (before * before * secant)) / (both * width);
        for (int i = 1; ; i++)
        {
            double pivot = 1 / ((2 * (before + width)) - (width * factor));
            factor = knots[i].Factor = before * pivot;
            slope = knots[i].Slope = ((3 * ((width * secantBefore) + (before * secant))) - (width * slope)) * pivot;
            if (i == last - 1)
                break;
            (before, secantBefore) = (width, secant);
            (width, secant) = Measure(knots, i + 1);
        }

        both = before + width;
        double lastRow = ((width * width * secantBefore) + (((2 * both) + width) * before * secant)) / both;
        slope = knots[last].Slope = (lastRow - (both * slope)) / (before - (both * factor));
        for (int i = last - 1; i >= 0; i--)
            slope = knots[i].Slope -= knots[i].Factor * slope;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Width, double Secant) Measure(Span<Knot> knots, int i)
    {
        ref Knot from = ref knots[i],
            to = ref knots[i + 1];
        double width = to.X - from.X;
        from.InverseWidth = 1 / width;
        return (width, from.Secant = (to.Y - from.Y) * from.InverseWidth);
    }

    /// <summary>A knot, the piece that starts at it, and its row of the elimination.</summary>
    private struct Knot
    {
        public double X,
            Y,
            InverseWidth,
            Secant,
            Slope,
            Factor;
    }
}
