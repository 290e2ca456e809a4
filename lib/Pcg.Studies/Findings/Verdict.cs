namespace Pcg.Studies;

/// <summary>How a published number stands against ours. It is always computed.</summary>
public enum Verdict
{
    /// <summary>Within 2 %, or within the printed precision. A count must be exact.</summary>
    Reproduced,

    /// <summary>Inside our 95 % range over splits or draws.</summary>
    Consistent,

    /// <summary>The paper prints the wrong number, and the right one is known.</summary>
    Misprint,

    /// <summary>The run shows that the difference is round-off or another side effect of the computation.</summary>
    Artefact,

    /// <summary>None of these.</summary>
    Differs,

    /// <summary>The data that the number needs is missing.</summary>
    NoData,

    /// <summary>
    /// It agrees with ours, but could hardly have failed to: our range also holds what no skill would give, or is very
    /// wide, or our own draw fixes the number.
    /// </summary>
    Inconclusive,
}

/// <summary>Verdicts as files and pages show them.</summary>
public static class Verdicts
{
    /// <summary>All of them, best first.</summary>
    internal static Verdict[] InOrder { get; } =
    [
        Verdict.Reproduced,
        Verdict.Consistent,
        Verdict.Inconclusive,
        Verdict.Misprint,
        Verdict.Artefact,
        Verdict.Differs,
        Verdict.NoData,
    ];

    /// <summary>Its word in <c>results.csv</c>.</summary>
    public static string Word(this Verdict verdict) => Describe(verdict).Word;

    internal static (string Word, string Sign, string Rule) Describe(this Verdict verdict) =>
        verdict switch
        {
            Verdict.Reproduced => (
                "reproduced",
                "✓",
                "Within 2 %, or within the printed precision. A count must be exact."
            ),
            Verdict.Consistent => ("consistent", "≈", "Inside our 95 % range over splits or draws."),
            Verdict.Inconclusive => ("inconclusive", "?", Agreement.Rule),
            Verdict.Misprint => ("misprint", "✎", "The paper prints the wrong number, and the right one is known."),
            Verdict.Artefact => ("artefact", "△", "The run shows that the difference comes from round-off."),
            Verdict.Differs => ("differs", "✗", "None of these."),
            _ => ("no-data", "∅", "The data that the number needs is missing."),
        };

    /// <summary>How many findings have each verdict, best first.</summary>
    internal static IEnumerable<KeyValuePair<Verdict, int>> Tally(IEnumerable<Finding> findings)
    {
        var counts = findings.Select(finding => finding.Verdict).OfType<Verdict>().CountBy(verdict => verdict);
        return counts.OrderBy(count => Array.IndexOf(InOrder, count.Key));
    }
}
