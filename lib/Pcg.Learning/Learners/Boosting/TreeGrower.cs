namespace Pcg.Learning;

/// <summary>Grows one regression tree at a time on binned features. It allocates nothing for a node.</summary>
internal sealed class TreeGrower : IDisposable
{
    private readonly BoostingSettings _settings;
    private readonly BinnedFeature[] _allFeatures;
    private readonly TreeSampling _sampling;
    private readonly Gradient[] _gradients;
    private readonly NodeHistograms _histograms;

    /// <summary>The features that the present tree may use.</summary>
    private readonly BinnedFeature[] _features;

    // The rows that the tree learns from, and the others, which only follow its splits.
    private readonly RowPartition _sampled;
    private readonly RowPartition _unsampled;

    private readonly List<TreeNode> _nodes = [];
    private readonly PriorityQueue<Candidate, (float Rank, int Node)> _splittable = new();

    /// <param name="training">The rows.</param>
    /// <param name="settings">How the trees grow.</param>
    /// <param name="sampling">Each tree takes the rows and features that this has drawn last.</param>
    /// <param name="gradients">For each row. The caller renews them between trees.</param>
    public TreeGrower(TrainingMatrix training, BoostingSettings settings, TreeSampling sampling, Gradient[] gradients)
    {
        int mostNodes = (2 * settings.MaxLeaves) - 1;
        _settings = settings;
        _allFeatures = training.Binned;
        _sampling = sampling;
        _gradients = gradients;
        _features = new BinnedFeature[sampling.Features.Length];
        _histograms = new NodeHistograms(training.RowCount, _features.Length);
        _sampled = new RowPartition(training.RowCount, mostNodes);
        _unsampled = new RowPartition(training.RowCount, mostNodes);
    }

    private bool HasRoomForLeaf => (_nodes.Count + 1) / 2 < _settings.MaxLeaves;

    /// <summary>A tree, with its root first.</summary>
    /// <param name="outputs">It gets the tree's value for each training row.</param>
    public TreeNode[] Grow(Span<float> outputs)
    {
        StartTree();
        while (HasRoomForLeaf && _splittable.Count > 0)
            Split(_splittable.Dequeue());

        WriteOutputs(_sampled, outputs);
        WriteOutputs(_unsampled, outputs);
        return [.. _nodes];
    }

    public void Dispose() => _histograms.Dispose();

    private void StartTree()
    {
        for (int place = 0; place < _features.Length; place++)
            _features[place] = _allFeatures[_sampling.Features[place]];

        _histograms.StartTree(_features);
        _sampled.Start(_sampling.Rows);
        _unsampled.Start(_sampling.OtherRows);
        _nodes.Clear();
        _splittable.Clear();

        Gradient total = default;
        foreach (int row in _sampling.Rows)
            total += _gradients[row];

        var root = AddLeaf(total, depth: 0);
        Consider(root, _histograms.OfRoot(_sampling.Rows, _gradients, total));
    }

    private void Split(Candidate candidate)
    {
        var (parent, histogram, cut) = candidate;
        var left = AddLeaf(cut.Left, parent.Depth + 1);
        var right = AddLeaf(parent.Total - cut.Left, parent.Depth + 1);

        var feature = _features[cut.Feature];
        int column = _sampling.Features[cut.Feature];
        var split = TreeNode.Split(column, feature.Thresholds[cut.Bin], left.Node, right.Node);
        _nodes[parent.Node] = split with { GapsGoLeft = cut.GapsGoLeft };
        _sampled.Split(parent.Node, cut, feature.BinOfRow, left.Node, right.Node);
        _unsampled.Split(parent.Node, cut, feature.BinOfRow, left.Node, right.Node);

        bool eitherWeighsEnough = NodeHistograms.CanBeSplit(left.Total) || NodeHistograms.CanBeSplit(right.Total);
        if (HasRoomForLeaf && left.Depth < _settings.MaxDepth && eitherWeighsEnough)
            ConsiderChildren(left, right, histogram);
        else
            _histograms.Release(histogram);
    }

    private void ConsiderChildren(Leaf left, Leaf right, Histogram ofParent)
    {
        bool leftIsSmaller = _sampled[left.Node].Length <= _sampled[right.Node].Length;
        var (smaller, larger) = leftIsSmaller ? (left, right) : (right, left);
        var rows = _sampled[smaller.Node];
        var ofSmaller = _histograms.OfSmallerChild(ofParent, rows, _gradients, smaller.Total, larger.Total);
        Consider(smaller, ofSmaller);
        Consider(larger, ofParent);
    }

    private Leaf AddLeaf(Gradient total, int depth)
    {
        _nodes.Add(TreeNode.Leaf(total.Step * (float)_settings.LearningRate));
        return new Leaf(_nodes.Count - 1, depth, total);
    }

    /// <summary>Queues a leaf for splitting, if some cut gains.</summary>
    private void Consider(Leaf leaf, Histogram histogram)
    {
        var search = new CutSearch(histogram, _features, leaf.Total);
        if (NodeHistograms.CanBeSplit(leaf.Total) && search.Best() is { } cut)
        {
            // The least rank is split first, and the earlier node wins a tie.
            float rank = _settings.Growth == TreeGrowth.ByDepth ? leaf.Depth : -cut.Gain;
            _splittable.Enqueue(new Candidate(leaf, histogram, cut), (rank, leaf.Node));
        }
        else
        {
            _histograms.Release(histogram);
        }
    }

    private void WriteOutputs(RowPartition rows, Span<float> outputs)
    {
        for (int node = 0; node < _nodes.Count; node++)
        {
            if (!_nodes[node].IsLeaf)
                continue;

            float value = (float)_nodes[node].Value;
            foreach (int row in rows[node])
                outputs[row] = value;
        }
    }

    private readonly record struct Leaf(int Node, int Depth, Gradient Total);

    /// <summary>A leaf that could be split.</summary>
    private readonly record struct Candidate(Leaf Leaf, Histogram Histogram, Cut Cut);
}
