namespace Pcg.Learning;

/// <summary>The names of the metrics, in an evaluation's scores and in <c>scores.csv</c>.</summary>
public static class MetricNames
{
    /// <summary>The mean of sensitivity and specificity, over all records together.</summary>
    public const string BalancedAccuracyPooled = "balanced_accuracy_pooled";

    /// <summary>The mean of the sources' own balanced accuracies, on which knowing the source gains nothing.</summary>
    public const string BalancedAccuracyPerSource = "balanced_accuracy_per_source";

    /// <summary>Followed by a source's name: the balanced accuracy within it.</summary>
    public const string BalancedAccuracyInSource = "balanced_accuracy_source_";

    /// <summary>The area under the ROC curve.</summary>
    public const string Auc = "auc";

    /// <summary>The share of the abnormal records that is found.</summary>
    public const string Sensitivity = "sensitivity";

    /// <summary>The share of the normal records that is found.</summary>
    public const string Specificity = "specificity";

    /// <summary>The 2016 challenge's balanced accuracy, in which "unsure" is right for a noisy record.</summary>
    public const string ChallengeScore = "challenge_score";
}
