namespace Pcg;

/// <summary>Corrections of p-values for the number of tests. Results are in the order of the input. R: <c>p.adjust</c>.</summary>
public static class MultipleTests
{
    /// <summary>Holm's (1979), which bounds the chance of any false finding.</summary>
    public static double[] Holm(IReadOnlyList<double> pValues) =>
        Adjusted(pValues, pValues.Index().OrderBy(test => test.Item), 0, (previous, p, place) =>
            Math.Max(previous, p * (pValues.Count - place))
        );

    /// <summary>Benjamini and Hochberg's (1995), which bounds the expected share of findings that are false.</summary>
    public static double[] BenjaminiHochberg(IReadOnlyList<double> pValues) =>
        Adjusted(pValues, pValues.Index().OrderByDescending(test => test.Item), 1, (previous, p, place) =>
            Math.Min(previous, p * pValues.Count / (pValues.Count - place))
        );

    private static double[] Adjusted(
        IReadOnlyList<double> pValues,
        IEnumerable<(int Index, double P)> ordered,
        double running,
        Func<double, double, int, double> next
    )
    {
        var adjusted = new double[pValues.Count];
        foreach (var (place, (index, p)) in ordered.Index())
            adjusted[index] = Math.Min(1, running = next(running, Require.InRange(p, 0, 1), place));
        return adjusted;
    }
}
