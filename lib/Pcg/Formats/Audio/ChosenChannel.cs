namespace Pcg;

/// <summary>The channel of a file that is taken for the heart sound.</summary>
/// <param name="Index">Its place in <see cref="AudioFile.Channels"/>.</param>
/// <param name="Reason">Why, in a few words.</param>
public sealed record ChosenChannel(int Index, string Reason);
