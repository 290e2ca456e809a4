namespace Pcg;

/// <summary>How much of a value's variance lies between groups, and not within them.</summary>
internal static class IntraclassCorrelation
{
    /// <summary>
    /// ICC(1) = (MSB − MSW) / (MSB + (k₀ − 1) MSW), where k₀ is the groups' size, corrected for their being unequal
    /// (Shrout and Fleiss, 1979; Donner, 1986). Null without two groups, a repeated value, and some variance.
    /// </summary>
    public static double? Of(IEnumerable<double[]> valuesOfGroups)
    {
        double[][] groups = [.. valuesOfGroups.Where(group => group.Length > 0)];
        double count = groups.Sum(group => group.Length);
        if (groups.Length < 2 || count == groups.Length)
            return null;

        double mean = groups.SelectMany(group => group).Average();
        double betweenSquares = groups.Sum(group => group.Length * Math.Pow(group.Average() - mean, 2));
        double withinSquares = groups.Sum(group => group.Length * Moments.Of(group).PopulationVariance);
        double between = betweenSquares / (groups.Length - 1);
        double within = withinSquares / (count - groups.Length);

        double size = (count - (groups.Sum(group => Math.Pow(group.Length, 2)) / count)) / (groups.Length - 1);
        double total = between + ((size - 1) * within);
        return total > 0 ? (between - within) / total : null;
    }
}
