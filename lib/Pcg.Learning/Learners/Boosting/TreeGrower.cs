namespace Pcg.Learning;

/// <summary>Sums of the loss's first and second derivatives, G and H.</summary>
internal readonly record struct Gradient(double First, double Second)
{
    /// <summary>The best value for a leaf, −G / (H + λ), with XGBoost's λ of 1.</summary>
    public double Step => -First / (Second + 1);

    /// <summary>G² / (H + λ): twice the fall in the loss from that step.</summary>
    public double Score => -First * Step;

    public static Gradient operator +(Gradient a, Gradient b) => new(a.First + b.First, a.Second + b.Second);

    public static Gradient operator -(Gradient a, Gradient b) => new(a.First - b.First, a.Second - b.Second);
}

/// <summary>Grows one regression tree at a time, on features that are cut once into bins of about equal counts.</summary>
internal sealed class TreeGrower
{
    private const int Bins = BoostingSettings.Bins;
    private const double MinChildWeight = 1,
        MinGain = 1e-6;

    private readonly BoostingSettings _settings;
    private readonly float[][] _thresholds;
    private readonly byte[][] _binsOfRow;
    private readonly Gradient[] _histogram;

    public TreeGrower(float[][] rows, BoostingSettings settings)
    {
        _settings = settings;
        _thresholds =
        [
            .. Enumerable
                .Range(0, rows[0].Length)
                .Select(feature => Thresholds([.. rows.Select(row => row[feature]).Order()])),
        ];
        _binsOfRow =
        [
            .. rows.Select(row =>
                row.Select(
                        (value, feature) =>
                            (byte)(Array.BinarySearch(_thresholds[feature], value) is var at && at >= 0 ? at : ~at)
                    )
                    .ToArray()
            ),
        ];
        _histogram = new Gradient[_thresholds.Length * Bins];
    }

    public TreeNode[] Grow(Gradient[] gradients, int[] rows, int[] features)
    {
        var nodes = new List<TreeNode>();
        var open = new PriorityQueue<Candidate, (double Order, int Node)>();
        int AddLeaf(int[] members, int depth)
        {
            var sum = members.Aggregate(default(Gradient), (total, row) => total + gradients[row]);
            int node = nodes.Count;
            nodes.Add(TreeNode.Leaf(sum.Step));
            if (depth < _settings.MaxDepth && BestCut(gradients, members, features, sum) is { } cut)
            {
                open.Enqueue(
                    new Candidate(node, depth, members, cut),
                    (_settings.Growth == TreeGrowth.ByDepth ? depth : -cut.Gain, node)
                );
            }

            return node;
        }

        AddLeaf(rows, depth: 0);
        for (int leaves = 1; leaves < _settings.MaxLeaves && open.TryDequeue(out var leaf, out _); leaves++)
        {
            var (feature, bin, _) = leaf.Cut;
            int left = AddLeaf(Array.FindAll(leaf.Rows, row => _binsOfRow[row][feature] <= bin), leaf.Depth + 1);
            int right = AddLeaf(Array.FindAll(leaf.Rows, row => _binsOfRow[row][feature] > bin), leaf.Depth + 1);
            nodes[leaf.Node] = new TreeNode(feature, _thresholds[feature][bin], left, right, 0);
        }

        return [.. nodes];
    }

    private static float[] Thresholds(float[] sorted) =>
        [.. Enumerable.Range(1, Bins - 1).Select(bin => sorted[(long)bin * (sorted.Length - 1) / Bins]).Distinct()];

    private Cut? BestCut(Gradient[] gradients, int[] rows, int[] features, Gradient sum)
    {
        if (sum.Second < 2 * MinChildWeight)
            return null;
        var histogram = _histogram.AsSpan();
        histogram.Clear();
        foreach (int row in rows)
        {
            var (bins, gradient) = (_binsOfRow[row], gradients[row]);
            foreach (int feature in features)
                histogram[(feature * Bins) + bins[feature]] += gradient;
        }

        var best = new Cut(0, 0, 0);
        foreach (int feature in features)
        {
            Gradient left = default;
            for (int bin = 0; bin < _thresholds[feature].Length; bin++)
            {
                left += histogram[(feature * Bins) + bin];
                var right = sum - left;
                if (
                    left.Second >= MinChildWeight
                    && right.Second >= MinChildWeight
                    && left.Score + right.Score - sum.Score is var gain
                    && gain > best.Gain
                )
                {
                    best = new Cut(feature, bin, gain);
                }
            }
        }

        return best.Gain > MinGain ? best : null;
    }

    private readonly record struct Cut(int Feature, int Bin, double Gain);

    private readonly record struct Candidate(int Node, int Depth, int[] Rows, Cut Cut);
}
