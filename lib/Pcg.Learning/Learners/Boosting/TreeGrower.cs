namespace Pcg.Learning;

/// <summary>
/// Grows one regression tree at a time, on features that are cut once into bins of about equal counts.
/// </summary>
internal sealed class TreeGrower
{
    private const int Bins = BoostingSettings.Bins;
    private const double MinChildWeight = BoostingSettings.MinChildWeight;
    private const double MinGain = 1e-6;

    private readonly BoostingSettings _settings;

    /// <summary>For each feature, the greatest value of each bin but the last.</summary>
    private readonly float[][] _thresholds;

    private readonly byte[][] _binsOfRow;

    /// <summary>For each feature in turn, the gradient of each of its bins. Every leaf reuses it.</summary>
    private readonly Gradient[] _histogram;

    public TreeGrower(float[][] rows, BoostingSettings settings)
    {
        int featureCount = rows[0].Length;
        _settings = settings;
        _thresholds = [.. Enumerable.Range(0, featureCount).Select(feature => Thresholds(rows, feature))];
        _binsOfRow = [.. rows.Select(BinsOf)];
        _histogram = new Gradient[featureCount * Bins];
    }

    /// <summary>A tree on some of the rows and features. Its root is the first node.</summary>
    public TreeNode[] Grow(Gradient[] gradients, int[] rows, int[] features)
    {
        var nodes = new List<TreeNode>();
        var splittable = new PriorityQueue<Candidate, (double Rank, int Node)>();
        AddLeaf(rows, depth: 0);
        for (int leaves = 1; leaves < _settings.MaxLeaves && splittable.Count > 0; leaves++)
            Split(splittable.Dequeue());
        return [.. nodes];

        void Split(Candidate leaf)
        {
            var (feature, bin, _) = leaf.Cut;
            int[] leftRows = Array.FindAll(leaf.Rows, row => _binsOfRow[row][feature] <= bin);
            int[] rightRows = Array.FindAll(leaf.Rows, row => _binsOfRow[row][feature] > bin);
            int left = AddLeaf(leftRows, leaf.Depth + 1);
            int right = AddLeaf(rightRows, leaf.Depth + 1);
            nodes[leaf.Node] = TreeNode.Split(feature, _thresholds[feature][bin], left, right);
        }

        int AddLeaf(int[] members, int depth)
        {
            int node = nodes.Count;
            var total = Total(gradients, members);
            nodes.Add(TreeNode.Leaf(total.Step));
            if (depth < _settings.MaxDepth && BestCut(gradients, members, features, total) is { } cut)
            {
                // The least rank is split first, and the earlier node wins a tie.
                double rank = _settings.Growth == TreeGrowth.ByDepth ? depth : -cut.Gain;
                splittable.Enqueue(new Candidate(node, depth, members, cut), (rank, node));
            }

            return node;
        }
    }

    private static float[] Thresholds(float[][] rows, int feature)
    {
        float[] sorted = [.. rows.Select(row => row[feature]).Order()];
        long last = sorted.Length - 1;
        var quantiles = Enumerable.Range(1, Bins - 1).Select(bin => sorted[bin * last / Bins]);
        return [.. quantiles.Distinct()];
    }

    private static Gradient Total(Gradient[] gradients, int[] rows)
    {
        Gradient total = default;
        foreach (int row in rows)
            total += gradients[row];
        return total;
    }

    /// <summary>A value's bin is that of the first threshold that is not below it.</summary>
    private byte[] BinsOf(float[] row)
    {
        var bins = new byte[row.Length];
        for (int feature = 0; feature < row.Length; feature++)
        {
            int found = Array.BinarySearch(_thresholds[feature], row[feature]);
            bins[feature] = (byte)(found >= 0 ? found : ~found);
        }

        return bins;
    }

    /// <summary>The cut that lowers the loss most (Chen and Guestrin, 2016); null if none is worth making.</summary>
    private Cut? BestCut(Gradient[] gradients, int[] rows, int[] features, Gradient total)
    {
        if (total.H < 2 * MinChildWeight)
            return null;

        var histogram = FillHistogram(gradients, rows, features);
        var best = new Cut(Feature: 0, Bin: 0, Gain: 0);
        foreach (int feature in features)
        {
            Gradient left = default;
            for (int bin = 0; bin < _thresholds[feature].Length; bin++)
            {
                left += histogram[(feature * Bins) + bin];
                var right = total - left;
                if (left.H >= MinChildWeight && right.H >= MinChildWeight)
                {
                    double gain = left.Score + right.Score - total.Score;
                    if (gain > best.Gain)
                        best = new Cut(feature, bin, gain);
                }
            }
        }

        return best.Gain > MinGain ? best : null;
    }

    private Span<Gradient> FillHistogram(Gradient[] gradients, int[] rows, int[] features)
    {
        var histogram = _histogram.AsSpan();
        histogram.Clear();
        foreach (int row in rows)
        {
            byte[] bins = _binsOfRow[row];
            var gradient = gradients[row];
            foreach (int feature in features)
                histogram[(feature * Bins) + bins[feature]] += gradient;
        }

        return histogram;
    }

    /// <summary>It sends the rows up to that bin of that feature to the left.</summary>
    private readonly record struct Cut(int Feature, int Bin, double Gain);

    /// <summary>A leaf that could be split.</summary>
    private readonly record struct Candidate(int Node, int Depth, int[] Rows, Cut Cut);
}
