namespace Pcg.Learning;

/// <summary>Lloyd's clustering, the best of ten k-means++ starts (Arthur and Vassilvitskii, 2007). It ignores labels. scikit-learn: <c>KMeans</c>.</summary>
public sealed class KMeans
{
    private const int Starts = 10,
        MaxRounds = 300;

    private readonly double[][] _centres;

    private KMeans(double[][] centres, IReadOnlyList<LabelledRow> rows) =>
        (_centres, Inertia) = (centres, rows.Sum(row => Nearest(centres, row.Features).Distance));

    /// <summary>The clusters' means, nearest to the origin first.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Centres => _centres;

    /// <summary>The sum of the squared distances from each row to its centre, which an elbow plot shows against the number of clusters.</summary>
    public double Inertia { get; }

    /// <summary>Clusters the rows.</summary>
    /// <exception cref="AnalysisException">There are fewer rows than clusters.</exception>
    public static KMeans Fit(LabelledData data, int clusters, int seed = 0) =>
        data.Rows.Count < Require.AtLeast(clusters, 1)
            ? throw new AnalysisException($"{clusters} clusters need as many rows, but there are {data.Rows.Count}")
            : Enumerable
                .Range(0, Starts)
                .Select(start =>
                    Settle(data.Rows, Seed(data.Rows, clusters, Seeds.Stream(seed, Streams.KMeansStart(start))))
                )
                .MinBy(result => result.Inertia)!;

    /// <summary>The index of the nearest centre.</summary>
    public int ClusterOf(ReadOnlySpan<double> features) =>
        features.Length == _centres[0].Length
            ? Nearest(_centres, features).Cluster
            : throw new ArgumentException(
                $"The clusters have {Text.Count(_centres[0].Length, "feature")}, but got {features.Length}.",
                nameof(features)
            );

    private static (int Cluster, double Distance) Nearest(
        IReadOnlyList<double[]> centres,
        ReadOnlySpan<double> features
    )
    {
        var best = (Cluster: 0, Distance: double.PositiveInfinity);
        for (int cluster = 0; cluster < centres.Count; cluster++)
        {
            if (Sums.SquaredDistance(centres[cluster], features) is var distance && distance < best.Distance)
                best = (cluster, distance);
        }

        return best;
    }

    /// <summary>Each further centre is a row drawn by its squared distance from the centres so far.</summary>
    private static double[][] Seed(IReadOnlyList<LabelledRow> rows, int clusters, Random random)
    {
        List<double[]> centres = [rows[random.Next(rows.Count)].Features.ToArray()];
        while (centres.Count < clusters)
        {
            double[] distances = [.. rows.Select(row => Nearest(centres, row.Features).Distance)];
            double pick = random.Between(0, distances.Sum());
            centres.Add(
                rows[Math.Max(0, Array.FindIndex(distances, distance => (pick -= distance) < 0))].Features.ToArray()
            );
        }

        return [.. centres];
    }

    private static KMeans Settle(IReadOnlyList<LabelledRow> rows, double[][] centres)
    {
        int[] members = [];
        for (
            int round = 0;
            round < MaxRounds
                && rows.Select(row => Nearest(centres, row.Features).Cluster).ToArray() is var next
                && !next.SequenceEqual(members);
            round++
        )
        {
            members = next;
            foreach (var cluster in rows.Zip(members).GroupBy(row => row.Second, row => row.First))
            {
                var mean = centres[cluster.Key] = new double[centres[0].Length];
                foreach (var row in cluster)
                    System.Numerics.Tensors.TensorPrimitives.Add(mean, row.Features, mean);
                System.Numerics.Tensors.TensorPrimitives.Divide(mean, cluster.Count(), mean);
            }
        }

        return new KMeans([.. centres.OrderBy(centre => Sums.OfSquares(centre))], rows);
    }
}
