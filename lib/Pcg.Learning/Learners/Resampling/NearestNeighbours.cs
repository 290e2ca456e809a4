namespace Pcg.Learning;

/// <summary>
/// Exact search by Euclidean distance. With dozens of features, a tree would visit nearly every row anyway.
/// </summary>
internal static class NearestNeighbours
{
    /// <summary>
    /// For each row the indices of up to <paramref name="count"/> other rows, nearest first. The earlier row wins a
    /// tie.
    /// </summary>
    public static int[][] Within(IReadOnlyList<LabelledRow> rows, int count)
    {
        count = Math.Min(count, rows.Count - 1);
        Shortlist[] nearest = [.. rows.Select(_ => new Shortlist(count))];
        LabelledRow[] all = [.. rows];
        var panels = new RowPanels(all);

        // A row's last place, which most offers fail to beat.
        double[] bars = [.. all.Select(_ => double.PositiveInfinity)];
        Span<double> distances = stackalloc double[RowPanels.Size];
        for (int panel = 0; panel < panels.Count; panel++)
        {
            JobHost.StopIfAsked();
            int first = panel * RowPanels.Size;
            for (int i = first + 1; i < all.Length; i++)
            {
                panels.SquaredDistances(panel, all[i].Features, distances);
                int end = Math.Min(i, first + RowPanels.Size);
                for (int j = first; j < end; j++)
                {
                    // A distance that overflows must still be less than that of an empty place.
                    double distance = double.MinNative(distances[j - first], double.MaxValue);
                    if (distance < bars[i])
                        bars[i] = nearest[i].Take(j, distance);
                    if (distance < bars[j])
                        bars[j] = nearest[j].Take(i, distance);
                }
            }
        }

        return [.. nearest.Select(shortlist => shortlist.Rows)];
    }

    /// <summary>The nearest rows so far, nearest first.</summary>
    private readonly struct Shortlist(int count)
    {
        private readonly double[] _distances = [.. Enumerable.Repeat(double.PositiveInfinity, count)];

        public int[] Rows { get; } = new int[count];

        /// <summary>Takes a row that is nearer than the last, and gives the distance of the new last.</summary>
        public double Take(int row, double distance)
        {
            int place = _distances.Length - 1;
            while (place > 0 && distance < _distances[place - 1])
            {
                Rows[place] = Rows[place - 1];
                _distances[place] = _distances[place - 1];
                place--;
            }

            Rows[place] = row;
            _distances[place] = distance;
            return _distances[^1];
        }
    }
}
