namespace Pcg.Learning;

/// <summary>Makes the histograms of a tree's nodes, in memory that is used again for every node and tree.</summary>
internal sealed class NodeHistograms(int rowCount, int featureCount) : IDisposable
{
    private const int Width = HistogramBlock.Features;

    /// <summary>For each block, the bins of its features side by side, row after row.</summary>
    private readonly byte[][] _bins =
    [
        .. Enumerable.Range(0, BlocksFor(featureCount)).Select(_ => new byte[rowCount * Width]),
    ];

    private readonly BinnedFeature?[] _features = new BinnedFeature?[featureCount];
    private readonly List<Histogram> _all = [];
    private readonly Stack<Histogram> _free = [];

    /// <summary>Starts a tree on these features. The last tree's histograms are free again.</summary>
    public void StartTree(ReadOnlySpan<BinnedFeature> features)
    {
        for (int place = 0; place < features.Length; place++)
        {
            if (!ReferenceEquals(_features[place], features[place]))
                Place(features[place], place);
        }

        _free.Clear();
        foreach (var histogram in _all)
            _free.Push(histogram);
    }

    public Histogram OfRoot(ReadOnlySpan<int> rows, Gradient[] gradients, Gradient total)
    {
        var root = Take();
        for (int block = 0; block < _bins.Length; block++)
        {
            HistogramBlock.Fill(root.Block(block), _bins[block], rows, gradients);
            root.Screen(block, total);
        }

        return root;
    }

    /// <summary>
    /// The histogram of the child with fewer rows. The parent's becomes the other child's by subtraction, so that one's
    /// rows are never visited.
    /// </summary>
    public Histogram OfSmallerChild(
        Histogram parent,
        ReadOnlySpan<int> rows,
        Gradient[] gradients,
        Gradient smallerTotal,
        Gradient largerTotal
    )
    {
        var smaller = Take();
        for (int block = 0; block < _bins.Length; block++)
        {
            HistogramBlock.Fill(smaller.Block(block), _bins[block], rows, gradients);
            if (CanBeSplit(smallerTotal))
                smaller.Screen(block, smallerTotal);
            if (CanBeSplit(largerTotal))
            {
                HistogramBlock.Subtract(parent.Block(block), smaller.Block(block));
                parent.Screen(block, largerTotal);
            }
        }

        return smaller;
    }

    /// <summary>A node needs the weight of two leaves. The histogram of any other is left unfinished.</summary>
    public static bool CanBeSplit(Gradient total) => total.H >= 2 * BoostingSettings.MinChildWeight;

    public void Release(Histogram histogram) => _free.Push(histogram);

    public void Dispose() => _all.ForEach(histogram => histogram.Dispose());

    private static int BlocksFor(int featureCount) => (featureCount + Width - 1) / Width;

    private void Place(BinnedFeature feature, int place)
    {
        byte[] binOfRow = feature.BinOfRow;
        var bins = _bins[place / Width].AsSpan(place % Width);
        for (int row = 0; row < binOfRow.Length; row++)
            bins[row * Width] = binOfRow[row];
        _features[place] = feature;
    }

    private Histogram Take()
    {
        if (_free.TryPop(out var free))
            return free;

        _all.Add(new Histogram(_bins.Length));
        return _all[^1];
    }
}
