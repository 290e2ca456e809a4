namespace Pcg;

/// <summary>Measures how each beat differs from the one before it.</summary>
internal static class BeatToBeat
{
    /// <summary>The median over all pairs of neighbours; 0 if there is no pair.</summary>
    /// <param name="beats">Something of each beat, in order of time.</param>
    /// <param name="compare">It gets the earlier of two, and then the later.</param>
    public static double Median<T>(T[] beats, Func<T, T, double> compare) =>
        beats.Length < 2 ? 0 : Quantiles.Median(beats.Zip(beats.Skip(1), compare));
}
