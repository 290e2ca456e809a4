using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Pcg.Learning;

/// <summary>
/// The vector kernels of boosting. A block holds the histograms of eight features: for each bin in turn, the gradient
/// of each. That is 8 KB, which stays in the fastest cache while it is filled, subtracted and screened.
/// </summary>
internal static unsafe class HistogramBlock
{
    public const int Features = 8;
    public const int Length = (BinnedFeature.GapBin + 1) * Features;

    private const int FeaturesPerVector = 4;

    /// <summary>Far more than single precision can take from a score or a weight.</summary>
    private const float RoundingAllowance = 1e-5f;

    /// <summary>Sums the gradients of some rows by bin.</summary>
    /// <param name="block">It is overwritten.</param>
    /// <param name="bins">For every training row, its bin in each of the eight features.</param>
    /// <param name="rows">The rows to sum.</param>
    /// <param name="gradients">For every training row.</param>
    public static void Fill(
        Span<Gradient> block,
        ReadOnlySpan<byte> bins,
        ReadOnlySpan<int> rows,
        ReadOnlySpan<Gradient> gradients
    )
    {
        block[..Length].Clear();
        fixed (Gradient* sums = block)
        {
            fixed (byte* allBins = bins[..(gradients.Length * Features)])
            {
                foreach (int row in rows)
                {
                    var gradient = Vector128.LoadUnsafe(
                        in Unsafe.As<Gradient, double>(ref Unsafe.AsRef(in gradients[row]))
                    );
                    byte* bin = allBins + ((nint)row * Features);
                    Add(sums + 0, bin[0], gradient);
                    Add(sums + 1, bin[1], gradient);
                    Add(sums + 2, bin[2], gradient);
                    Add(sums + 3, bin[3], gradient);
                    Add(sums + 4, bin[4], gradient);
                    Add(sums + 5, bin[5], gradient);
                    Add(sums + 6, bin[6], gradient);
                    Add(sums + 7, bin[7], gradient);
                }
            }
        }
    }

    /// <summary>Turns a node's block into that of one child, given the other child's.</summary>
    public static void Subtract(Span<Gradient> parent, ReadOnlySpan<Gradient> child)
    {
        var sums = MemoryMarshal.Cast<Gradient, double>(parent);
        TensorPrimitives.Subtract(sums, MemoryMarshal.Cast<Gradient, double>(child), sums);
    }

    /// <summary>
    /// For each feature, a ceiling just above the best sum of two sides' scores, with gaps going right. Only the
    /// features with the highest ceilings then need an exact search.
    /// </summary>
    public static void Ceilings(ReadOnlySpan<Gradient> block, Gradient total, Span<float> ceilings)
    {
        fixed (Gradient* sums = block[..Length])
        {
            for (int first = 0; first < Features; first += FeaturesPerVector)
            {
                var best = BestScores(sums + first, total) * (1 + RoundingAllowance);
                for (int feature = 0; feature < FeaturesPerVector; feature++)
                    ceilings[first + feature] = best[2 * feature];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(Gradient* sums, nuint bin, Vector128<double> gradient)
    {
        double* sum = (double*)(sums + (bin * Features));
        (gradient + Vector128.Load(sum)).Store(sum);
    }

    /// <summary>Of four features. G and H alternate in a vector, and the results are in the lanes of G.</summary>
    private static Vector256<float> BestScores(Gradient* sums, Gradient total)
    {
        var totals = Vector256.Create(total.G, total.H, total.G, total.H);
        var lambda = Vector256.Create((float)BoostingSettings.Lambda);
        var leastWeight = Vector256.Create((float)BoostingSettings.MinChildWeight * (1 - RoundingAllowance));
        var firstPair = Vector256<double>.Zero;
        var secondPair = Vector256<double>.Zero;
        var best = Vector256<float>.Zero;
        for (int bin = 0; bin < BoostingSettings.Bins; bin++, sums += Features)
        {
            firstPair += Vector256.Load((double*)sums);
            secondPair += Vector256.Load((double*)(sums + 2));
            var leftG = Vector256.Narrow(firstPair, secondPair);
            var rightG = Vector256.Narrow(totals - firstPair, totals - secondPair);
            var leftH = OddLanes(leftG);
            var rightH = OddLanes(rightG);

            var score = (leftG * leftG / (leftH + lambda)) + (rightG * rightG / (rightH + lambda));
            var isAllowed = Vector256.GreaterThanOrEqual(Vector256.MinNative(leftH, rightH), leastWeight);
            best = Vector256.MaxNative(best, score & isAllowed);
        }

        return best;
    }

    /// <summary>Moves each odd lane to the even one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> OddLanes(Vector256<float> pairs) => (pairs.AsUInt64() >>> 32).AsSingle();
}
