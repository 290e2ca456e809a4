namespace Pcg.Learning;

/// <summary>How well the class is told from one thing that takes no listening.</summary>
/// <param name="Name">
/// A covariate's column, or <c>source</c>, <c>location</c>, <c>length</c>, <c>level</c>, <c>sample_rate</c> or
/// <c>beats_found</c>.
/// </param>
/// <param name="Source">The source within which it was scored; null for all recordings.</param>
/// <param name="Auc">On held-out subjects. Chance is 0.5.</param>
/// <param name="Difference">What each class is like, in words.</param>
public sealed record Shortcut(string Name, string? Source, Score Auc, string Difference)
{
    /// <summary>Far enough above chance that a dozen shortcuts in several sources raise no false alarm.</summary>
    private const double LeastStrongAuc = 0.6;

    /// <summary>Whether its whole interval lies above 0.6.</summary>
    public bool IsStrong => Auc.Low > LeastStrongAuc;
}
