namespace Pcg.Studies;

/// <summary>Whether a statement holds in one case, by the paper and by us.</summary>
/// <param name="Name">The case, such as one feature.</param>
/// <param name="Ours">Null if the data cannot tell.</param>
/// <param name="Published">False for a case that the paper names as an exception.</param>
public sealed record ClaimCase(string Name, bool? Ours, bool Published = true);
