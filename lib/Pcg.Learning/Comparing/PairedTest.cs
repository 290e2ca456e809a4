using MathNet.Numerics;

namespace Pcg.Learning;

/// <summary>Two evaluations on the same folds and the same resamples of subjects.</summary>
/// <param name="Better">The one with the higher balanced accuracy.</param>
/// <param name="Worse">The other.</param>
/// <param name="Difference">By how much.</param>
/// <param name="PValue">
/// From the difference over its bootstrap standard error, with Holm's correction across the comparison.
/// </param>
public sealed record PairedTest(Evaluation Better, Evaluation Worse, Score Difference, double PValue)
{
    /// <summary>Every pair under each protocol, but for the majority baseline, which is chance.</summary>
    internal static PairedTest[] Among(IEnumerable<Evaluation> evaluations)
    {
        var contenders = evaluations.Where(item => item is not { IsBaseline: true, Set: Evaluation.Majority });
        PairedTest[] tests = [.. contenders.GroupBy(item => item.Protocol).SelectMany(EachPair)];

        var corrected = MultipleTests.Holm([.. tests.Select(test => test.PValue)]);
        return [.. tests.Select((test, i) => test with { PValue = corrected[i] })];
    }

    private static IEnumerable<PairedTest> EachPair(IEnumerable<Evaluation> evaluations)
    {
        Evaluation[] ranked = [.. evaluations.OrderByDescending(item => item.BalancedAccuracy.Value)];
        for (int better = 0; better < ranked.Length; better++)
        {
            for (int worse = better + 1; worse < ranked.Length; worse++)
                yield return Of(ranked[better], ranked[worse]);
        }
    }

    private static PairedTest Of(Evaluation better, Evaluation worse)
    {
        double gap = better.BalancedAccuracy.Value - worse.BalancedAccuracy.Value;
        var resampledGaps = better.Resamples.Zip(worse.Resamples, (a, b) => a - b);
        double[] gaps = [.. resampledGaps.Where(double.IsFinite).DefaultIfEmpty(gap)];

        double pValue = gap > 0 ? TwoSidedP(gap, Moments.Of(gaps).PopulationVariance) : 1;
        return new PairedTest(better, worse, Score.Of(gap, gaps), pValue);
    }

    /// <summary>2 (1 − Φ(z)) = erfc(z / √2), where z is the gap over its standard error.</summary>
    private static double TwoSidedP(double gap, double variance) =>
        SpecialFunctions.Erfc(gap / Math.Sqrt(2 * variance));
}
