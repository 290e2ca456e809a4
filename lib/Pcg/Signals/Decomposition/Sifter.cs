using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg;

/// <summary>One step of EMD for signals of one length. It rents its buffers once, and a sift allocates nothing.</summary>
internal sealed class Sifter(int length) : IDisposable
{
    private readonly int[] _maxima = ArrayPool<int>.Shared.Rent((length / 2) + 2);
    private readonly int[] _minima = ArrayPool<int>.Shared.Rent((length / 2) + 2);
    private readonly double[] _upper = ArrayPool<double>.Shared.Rent(length + CubicSpline.Slack);
    private readonly double[] _lower = ArrayPool<double>.Shared.Rent(length + CubicSpline.Slack);
    private readonly CubicSpline _spline = new(capacity: (length / 2) + 2 + (2 * EndWave.Knots));

    /// <summary>Writes <paramref name="h"/> less the mean of its envelopes to <paramref name="result"/>, which may be the same span.</summary>
    /// <returns>‖mean‖² / ‖h‖²; or null, with nothing written, when <paramref name="h"/> has no extremum.</returns>
    public double? Sift(ReadOnlySpan<double> h, Span<double> result)
    {
        var (maximumCount, minimumCount) = Extrema.Find(h, _maxima, _minima);
        if (maximumCount + minimumCount == 0)
            return null;

        // If one kind is absent, the end samples stand in for it.
        ReadOnlySpan<int> ends = [0, length - 1];
        var maxima = maximumCount > 0 ? _maxima.AsSpan(0, maximumCount) : ends;
        var minima = minimumCount > 0 ? _minima.AsSpan(0, minimumCount) : ends;
        var left = EndWave.Through(h, 0, maxima[0], minima[0]);
        var right = EndWave.Through(h, length - 1, maxima[^1], minima[^1]);
        Envelope(h, maxima, (left.Period, left.Crest), (right.Period, right.Crest), _upper);
        Envelope(h, minima, (left.Period, left.Trough), (right.Period, right.Trough), _lower);
        return SubtractMean(h, _upper.AsSpan(0, length), _lower.AsSpan(0, length), result);
    }

    public void Dispose()
    {
        ArrayPool<int>.Shared.Return(_maxima);
        ArrayPool<int>.Shared.Return(_minima);
        ArrayPool<double>.Shared.Return(_upper);
        ArrayPool<double>.Shared.Return(_lower);
        _spline.Dispose();
    }

    private void Envelope(
        ReadOnlySpan<double> h,
        ReadOnlySpan<int> extrema,
        (int Period, double Value) left,
        (int Period, double Value) right,
        Span<double> envelope
    )
    {
        _spline.Clear();

        // As in MATLAB, a position that falls on sample 0 counts as one of the three but is no knot.
        int first = extrema[0] % left.Period;
        for (int k = extrema[0] > 0 && first == 0 ? EndWave.Knots - 1 : EndWave.Knots; k >= 1; k--)
            _spline.Add(first - ((double)k * left.Period), left.Value);

        _spline.Add(extrema, h);

        int last = length - 1 - ((length - 1 - extrema[^1]) % right.Period);
        for (int k = 1; k <= EndWave.Knots; k++)
            _spline.Add(last + ((double)k * right.Period), right.Value);

        _spline.Evaluate(length, envelope);
    }

    private static double SubtractMean(
        ReadOnlySpan<double> h,
        ReadOnlySpan<double> upper,
        ReadOnlySpan<double> lower,
        Span<double> result
    )
    {
        var samples = MemoryMarshal.Cast<double, Vector256<double>>(h);
        var uppers = MemoryMarshal.Cast<double, Vector256<double>>(upper);
        var lowers = MemoryMarshal.Cast<double, Vector256<double>>(lower);
        var results = MemoryMarshal.Cast<double, Vector256<double>>(result);
        Vector256<double> meanLanes = default,
            sampleLanes = default;
        for (int i = 0; i < samples.Length; i++)
        {
            Vector256<double> sample = samples[i],
                mean = (uppers[i] + lowers[i]) * 0.5;
            meanLanes += mean * mean;
            sampleLanes += sample * sample;
            results[i] = sample - mean;
        }

        double meanSquares = Sums.Total(meanLanes),
            sampleSquares = Sums.Total(sampleLanes);
        for (int i = samples.Length * Vector256<double>.Count; i < h.Length; i++)
        {
            double sample = h[i],
                mean = (upper[i] + lower[i]) * 0.5;
            meanSquares += mean * mean;
            sampleSquares += sample * sample;
            result[i] = sample - mean;
        }

        return meanSquares / sampleSquares;
    }
}
