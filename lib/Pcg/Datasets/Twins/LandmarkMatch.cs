namespace Pcg;

/// <summary>A landmark of another recording that resembles one of ours.</summary>
/// <param name="Other">That recording's place in the data set.</param>
/// <param name="Lag">The sample of ours on which its first sample would fall.</param>
/// <param name="Closeness">By how many bits the two sketches are closer than they must be.</param>
internal readonly record struct LandmarkMatch(int Other, int Lag, int Closeness);
