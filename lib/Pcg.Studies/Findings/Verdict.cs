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

    /// <summary>The published number measures round-off or another side effect of the computation.</summary>
    Artefact,

    /// <summary>None of these.</summary>
    Differs,

    /// <summary>The data that the number needs is missing.</summary>
    NoData,
}

/// <summary>Verdicts as files and pages show them.</summary>
public static class Verdicts
{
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
            Verdict.Misprint => ("misprint", "✎", "The paper prints the wrong number, and the right one is known."),
            Verdict.Artefact => ("artefact", "△", "The published number measures a side effect of the computation."),
            Verdict.Differs => ("differs", "✗", "None of these."),
            _ => ("no-data", "∅", "The data that the number needs is missing."),
        };

    /// <summary>How many findings have each verdict, best first.</summary>
    internal static IEnumerable<KeyValuePair<Verdict, int>> Tally(IEnumerable<Finding> findings) =>
        findings.Select(finding => finding.Verdict).OfType<Verdict>().Order().CountBy(verdict => verdict);
}
