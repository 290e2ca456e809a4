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
        for (int i = 1; i < rows.Count; i++)
        {
            var features = rows[i].Features;
            for (int j = 0; j < i; j++)
            {
                // A distance that overflows must still be less than that of an empty place.
                double distance = Math.Min(Sums.SquaredDistance(features, rows[j].Features), double.MaxValue);
                nearest[i].Offer(j, distance);
                nearest[j].Offer(i, distance);
            }
        }

        return [.. nearest.Select(shortlist => shortlist.Rows)];
    }

    /// <summary>The nearest rows so far, nearest first.</summary>
    private readonly struct Shortlist(int count)
    {
        private readonly double[] _distances = [.. Enumerable.Repeat(double.PositiveInfinity, count)];

        public int[] Rows { get; } = new int[count];

        public void Offer(int row, double distance)
        {
            int place = _distances.Length - 1;
            if (distance >= _distances[place])
                return;

            while (place > 0 && distance < _distances[place - 1])
            {
                Rows[place] = Rows[place - 1];
                _distances[place] = _distances[place - 1];
                place--;
            }

            Rows[place] = row;
            _distances[place] = distance;
        }
    }
}
