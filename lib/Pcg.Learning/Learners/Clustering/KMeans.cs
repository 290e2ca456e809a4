using System.Numerics.Tensors;

namespace Pcg.Learning;

/// <summary>
/// Lloyd's clustering, the best of ten k-means++ starts (Arthur and Vassilvitskii, 2007). It ignores labels.
/// scikit-learn: <c>KMeans</c>.
/// </summary>
/// <example>
/// Each of the four rows lies 1 from its centre.
/// <code>
/// double[] values = [1, 3, 10, 12];
/// var data = new LabelledData(["x"], values.Select(x => new LabelledRow([x], Label.Normal)));
/// var clusters = KMeans.Fit(data, clusters: 2);
/// Console.WriteLine($"{clusters.Centres[0][0]} and {clusters.Centres[1][0]}"); // Prints: 2 and 11
/// Console.WriteLine(clusters.Inertia); // Prints: 4
/// </code>
/// </example>
public sealed class KMeans
{
    private const int Starts = 10;
    private const int MaxRounds = 300;

    private readonly double[][] _centres;

    private KMeans(double[][] centres, IReadOnlyList<LabelledRow> rows)
    {
        _centres = centres;
        Inertia = rows.Sum(row => Nearest(centres, row.Features).SquaredDistance);
    }

    /// <summary>The clusters' means, nearest to the origin first.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Centres => _centres;

    /// <summary>
    /// The sum of the squared distances from each row to its centre, which an elbow plot shows against the number of
    /// clusters.
    /// </summary>
    public double Inertia { get; }

    /// <summary>Clusters the rows.</summary>
    /// <exception cref="AnalysisException">There are fewer rows than clusters.</exception>
    public static KMeans Fit(LabelledData data, int clusters, int seed = 0)
    {
        var rows = data.Rows;
        Require.AtLeast(clusters, 1);
        if (rows.Count < clusters)
            throw new AnalysisException($"{clusters} clusters need as many rows, but there are {rows.Count}");

        return Enumerable.Range(0, Starts).Select(FitFrom).MinBy(result => result.Inertia)!;

        KMeans FitFrom(int start)
        {
            var random = Seeds.Stream(seed, Streams.KMeansStart(start));
            return Settle(rows, StartingCentres(rows, clusters, random));
        }
    }

    /// <summary>The index of the nearest centre.</summary>
    public int ClusterOf(ReadOnlySpan<double> features)
    {
        int featureCount = _centres[0].Length;
        if (features.Length != featureCount)
        {
            throw new ArgumentException(
                $"The clusters have {Text.Count(featureCount, "feature")}, but got {features.Length}.",
                nameof(features)
            );
        }

        return Nearest(_centres, features).Cluster;
    }

    private static Assignment Nearest(IReadOnlyList<double[]> centres, ReadOnlySpan<double> features)
    {
        var nearest = new Assignment(Cluster: 0, SquaredDistance: double.PositiveInfinity);
        for (int cluster = 0; cluster < centres.Count; cluster++)
        {
            double squaredDistance = Sums.SquaredDistance(centres[cluster], features);
            if (squaredDistance < nearest.SquaredDistance)
                nearest = new Assignment(cluster, squaredDistance);
        }

        return nearest;
    }

    /// <summary>Each further centre is a row drawn by its squared distance from the centres so far.</summary>
    private static double[][] StartingCentres(IReadOnlyList<LabelledRow> rows, int clusters, Random random)
    {
        var first = rows[random.Next(rows.Count)];
        List<double[]> centres = [first.Features.ToArray()];
        while (centres.Count < clusters)
        {
            double[] squaredDistances = [.. rows.Select(row => Nearest(centres, row.Features).SquaredDistance)];
            var drawn = rows[DrawInProportion(squaredDistances, random)];
            centres.Add(drawn.Features.ToArray());
        }

        return [.. centres];
    }

    /// <summary>An index, with a chance in proportion to its weight; the first if all weights are 0.</summary>
    private static int DrawInProportion(double[] weights, Random random)
    {
        double remaining = random.Between(0, weights.Sum());
        for (int i = 0; i < weights.Length; i++)
        {
            remaining -= weights[i];
            if (remaining < 0)
                return i;
        }

        return 0;
    }

    /// <summary>Moves each centre to the mean of its rows, until no row changes its cluster.</summary>
    private static KMeans Settle(IReadOnlyList<LabelledRow> rows, double[][] centres)
    {
        int[] previous = [];
        for (int round = 0; round < MaxRounds; round++)
        {
            JobHost.StopIfAsked();
            int[] clusterOf = [.. rows.Select(row => Nearest(centres, row.Features).Cluster)];
            if (clusterOf.SequenceEqual(previous))
                break;

            var clusters = Enumerable.Range(0, rows.Count).GroupBy(row => clusterOf[row], row => rows[row]);
            foreach (var members in clusters)
                centres[members.Key] = MeanOf(members);
            previous = clusterOf;
        }

        double[][] nearestToOriginFirst = [.. centres.OrderBy(centre => Sums.OfSquares(centre))];
        return new KMeans(nearestToOriginFirst, rows);
    }

    private static double[] MeanOf(IEnumerable<LabelledRow> members)
    {
        var mean = new double[members.First().Features.Length];
        foreach (var row in members)
            TensorPrimitives.Add(mean, row.Features, mean);
        TensorPrimitives.Divide(mean, members.Count(), mean);
        return mean;
    }

    private readonly record struct Assignment(int Cluster, double SquaredDistance);
}
