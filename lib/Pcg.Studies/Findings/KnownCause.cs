namespace Pcg.Studies;

/// <summary>Why a published number is off. A study offers one only after checking that the numbers at hand bear it out.</summary>
internal sealed record KnownCause(Verdict Verdict, string Note)
{
    public static KnownCause? Misprint(bool borneOut, string note) => borneOut ? new(Verdict.Misprint, note) : null;

    public static KnownCause? Artefact(bool borneOut, string note) => borneOut ? new(Verdict.Artefact, note) : null;
}
