namespace Pcg;

/// <summary>Ranks from 1, where equal values share their mean rank. MATLAB: <c>tiedrank</c>.</summary>
internal static class Ranks
{
    /// <returns>The rank of each value, and Σ (t³ − t) over the groups of t equal values.</returns>
    public static (double[] Ranks, double Ties) Of(ReadOnlySpan<double> values)
    {
        double[] sorted = values.ToArray(),
            ranks = new double[values.Length];
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, order);

        double ties = 0;
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            while (end < sorted.Length && sorted[end] == sorted[start])
                end++;
            for (int i = start; i < end; i++)
                ranks[order[i]] = (start + end + 1) / 2.0;
            double size = end - start;
            ties += (size * size * size) - size;
        }

        return (ranks, ties);
    }
}
