namespace Pcg.Learning;

/// <summary>Exact search by Euclidean distance. With dozens of features, a tree would visit nearly every row anyway.</summary>
internal static class NearestNeighbours
{
    /// <summary>For each row the indices of up to <paramref name="count"/> other rows, nearest first. The earlier row wins a tie.</summary>
    public static int[][] Within(IReadOnlyList<LabelledRow> rows, int count)
    {
        count = Math.Min(count, rows.Count - 1);
        int[][] nearest = [.. rows.Select(_ => new int[count])];
        double[][] distances = [.. rows.Select(_ => Enumerable.Repeat(double.PositiveInfinity, count).ToArray())];
        for (int i = 1; i < rows.Count; i++)
        {
            var features = rows[i].Features;
            for (int j = 0; j < i; j++)
            {
                double distance = Math.Min(Sums.SquaredDistance(features, rows[j].Features), double.MaxValue);
                Offer(nearest[i], distances[i], j, distance);
                Offer(nearest[j], distances[j], i, distance);
            }
        }

        return nearest;
    }

    private static void Offer(int[] nearest, double[] distances, int row, double distance)
    {
        int place = distances.Length - 1;
        if (distance >= distances[place])
            return;
        for (; place > 0 && distance < distances[place - 1]; place--)
            (nearest[place], distances[place]) = (nearest[place - 1], distances[place - 1]);
        (nearest[place], distances[place]) = (row, distance);
    }
}
