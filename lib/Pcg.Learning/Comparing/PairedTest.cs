using MathNet.Numerics;

namespace Pcg.Learning;

/// <summary>Two evaluations on the same folds and the same resamples of subjects.</summary>
/// <param name="Better">The one with the higher balanced accuracy.</param>
/// <param name="Worse">The other.</param>
/// <param name="Difference">By how much.</param>
/// <param name="PValue">From the difference over its bootstrap standard error, with Holm's correction across the comparison.</param>
public sealed record PairedTest(Evaluation Better, Evaluation Worse, Score Difference, double PValue)
{
    /// <summary>Every pair under each protocol, but for the majority baseline, which is chance.</summary>
    internal static PairedTest[] Among(IEnumerable<Evaluation> evaluations)
    {
        PairedTest[] tests =
        [
            .. from protocol in evaluations
                .Where(item => !(item.IsBaseline && item.Set == Evaluation.Majority))
                .GroupBy(item => item.Protocol)
            let ranked = protocol.OrderByDescending(item => item.BalancedAccuracy.Value).ToArray()
            from better in ranked.Index()
            from worse in ranked.Skip(better.Index + 1)
            select Of(better.Item, worse),
        ];
        return
        [
            .. tests.Zip(MultipleTests.Holm([.. tests.Select(test => test.PValue)]), (test, p) =>
                test with
                {
                    PValue = p,
                }
            ),
        ];
    }

    private static PairedTest Of(Evaluation better, Evaluation worse)
    {
        double gap = better.BalancedAccuracy.Value - worse.BalancedAccuracy.Value;
        double[] gaps =
        [
            .. better.Resamples.Zip(worse.Resamples, (a, b) => a - b).Where(double.IsFinite).DefaultIfEmpty(gap),
        ];
        return new(
            better,
            worse,
            Score.Of(gap, gaps),
            gap > 0 ? SpecialFunctions.Erfc(gap / Math.Sqrt(2 * Moments.Of(gaps).PopulationVariance)) : 1
        );
    }
}
