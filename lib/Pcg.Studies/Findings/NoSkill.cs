using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>
/// What a classifier with no skill would score on the same test records, for <see cref="Judge.Score"/>.
/// </summary>
public static class NoSkill
{
    /// <summary>The accuracy of always answering the larger class.</summary>
    public static double? Majority(ConfusionMatrix score) =>
        score.Total > 0
            ? (double)Math.Max(score.Support(Label.Normal), score.Support(Label.Abnormal)) / score.Total
            : null;

    /// <summary>
    /// The same answers dealt to the records at random. Each cell is its expected count times the number of records, so
    /// that it is whole. Shares, such as a recall, can be read off as they are.
    /// </summary>
    public static ConfusionMatrix Dealt(ConfusionMatrix score)
    {
        int answeredAbnormal = score.TruePositives + score.FalsePositives;
        int answeredNormal = score.Total - answeredAbnormal;
        int abnormal = score.Support(Label.Abnormal);
        int normal = score.Support(Label.Normal);
        return checked(
            new ConfusionMatrix(
                TruePositives: abnormal * answeredAbnormal,
                FalseNegatives: abnormal * answeredNormal,
                FalsePositives: normal * answeredAbnormal,
                TrueNegatives: normal * answeredNormal
            )
        );
    }

    /// <summary>The expected value of a count, such as the true positives, under <see cref="Dealt"/>.</summary>
    public static double? Count(ConfusionMatrix score, Func<ConfusionMatrix, double?> count) =>
        score.Total > 0 ? count(Dealt(score)) / score.Total : null;
}
