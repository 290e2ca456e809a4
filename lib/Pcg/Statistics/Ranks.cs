namespace Pcg;

/// <summary>Ranks from 1, where equal values share their mean rank. MATLAB: <c>tiedrank</c>.</summary>
/// <param name="Values">The rank of each value.</param>
/// <param name="Ties">Σ (t³ − t) over the groups of t equal values.</param>
internal readonly record struct Ranks(double[] Values, double Ties)
{
    public static Ranks Of(ReadOnlySpan<double> values)
    {
        double[] sorted = values.ToArray();
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, order);

        var ranks = new double[values.Length];
        double ties = 0;
        int start = 0;
        while (start < sorted.Length)
        {
            int end = start;
            while (end < sorted.Length && sorted[end] == sorted[start])
                end++;

            // These equal values would have the ranks from start + 1 to end.
            double meanRank = (start + 1 + end) / 2.0;
            for (int i = start; i < end; i++)
                ranks[order[i]] = meanRank;

            double t = end - start;
            ties += (t * t * t) - t;
            start = end;
        }

        return new Ranks(ranks, ties);
    }
}
