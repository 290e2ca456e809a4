namespace Pcg;

/// <summary>What one set gave for one recording.</summary>
/// <param name="Values">One for each column; null where it is missing.</param>
/// <param name="Reasons">Why values are missing.</param>
/// <param name="Warnings">What was noticed about the recording and its beats.</param>
internal sealed record SetOutcome(double?[] Values, string[] Reasons, string[] Warnings);
