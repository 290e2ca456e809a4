namespace Pcg;

/// <summary>The receiver operating characteristic of a score that should be higher for positives.</summary>
public static class Roc
{
    /// <summary>The area under the curve: the chance that a positive outscores a negative, a tie counting half.</summary>
    public static double Area(ReadOnlySpan<double> positives, ReadOnlySpan<double> negatives) =>
        Wilcoxon.RankSum(positives, negatives).Statistic / positives.Length / negatives.Length;
}
