namespace Pcg.Studies;

/// <summary>
/// Whether a published number agrees with ours, and whether that means anything. Agreement is evidence only if our
/// range could have shut the number out.
/// </summary>
internal static class Agreement
{
    public const string Rule =
        "It agrees with ours, but could hardly have failed to. "
        + "Our range holds what no skill would give; or, where there is no such value, it is wider than a quarter of "
        + "our number; or our own draw fixes the number.";

    /// <summary>As a share of our number.</summary>
    private const double WidestRange = 0.25;

    /// <summary>Null if they do not agree.</summary>
    /// <param name="published">The paper's number.</param>
    /// <param name="ours">It has a value.</param>
    /// <param name="noSkill">What a method with no skill would give; it has no value if there is no such thing.</param>
    public static (Verdict Verdict, string Note)? Of(PrintedNumber published, Estimate ours, Estimate noSkill)
    {
        bool isClose = published.IsReproducedBy(ours.Value!.Value);
        bool isInRange = published.Value >= ours.Low && published.Value <= ours.High;
        if (!isClose && !isInRange)
            return null;

        string? doubt = noSkill.Value is null ? DoubtOfWidth(ours) : DoubtOfSkill(published, ours, noSkill);
        if (doubt is not null)
            return (Verdict.Inconclusive, doubt);

        return (isClose ? Verdict.Reproduced : Verdict.Consistent, "");
    }

    private static string? DoubtOfWidth(Estimate ours) =>
        ours.High - ours.Low > WidestRange * Math.Abs(ours.Value!.Value)
            ? "Our range is wider than a quarter of our number, so it could hardly shut the paper's out."
            : null;

    private static string? DoubtOfSkill(PrintedNumber published, Estimate ours, Estimate noSkill)
    {
        bool reachesUp = (ours.High ?? ours.Value) >= (noSkill.Low ?? noSkill.Value);
        bool reachesDown = (ours.Low ?? ours.Value) <= (noSkill.High ?? noSkill.Value);
        if (reachesUp && reachesDown)
            return "Our range also holds what no skill would give.";

        return published.IsReproducedBy(noSkill.Value!.Value)
            ? "No skill would reproduce the paper's number too."
            : null;
    }
}
