namespace Pcg.Learning;

/// <summary>A way to split a node.</summary>
/// <param name="Feature">Its place among the tree's features.</param>
/// <param name="Bin">The rows up to this bin go left.</param>
/// <param name="GapsGoLeft">Where the rows without a value go.</param>
/// <param name="Gain">The two sides' scores, less the node's.</param>
/// <param name="Left">The gradient of the rows that go left.</param>
internal readonly record struct Cut(int Feature, int Bin, bool GapsGoLeft, float Gain, Gradient Left)
{
    public bool SendsLeft(byte bin) => (bin <= Bin) | (GapsGoLeft & (bin == BinnedFeature.GapBin));
}

/// <summary>
/// Finds the cut that lowers the loss most (Chen and Guestrin, 2016, equation 7 and algorithm 3). Ties fall as in
/// XGBoost: to the earlier feature, and within it to the cut that is tried first.
/// </summary>
internal ref struct CutSearch(Histogram histogram, ReadOnlySpan<BinnedFeature> features, Gradient total)
{
    /// <summary>A cut must gain more than this. It is XGBoost's ε.</summary>
    private const float LeastGain = 1e-6f;

    private const int NoFeature = -1;

    private readonly ReadOnlySpan<BinnedFeature> _features = features;
    private readonly float _unsplitScore = total.Score;
    private Cut _best = new(NoFeature, Bin: 0, GapsGoLeft: false, LeastGain, Left: default);

    /// <summary>Null if no cut is worth making.</summary>
    public Cut? Best()
    {
        // The likeliest feature goes first, so that nearly all the others are ruled out by their ceilings.
        var ceilings = histogram.Ceilings.AsSpan(0, _features.Length);
        int likeliest = 0;
        for (int feature = 1; feature < ceilings.Length; feature++)
            likeliest = ceilings[feature] > ceilings[likeliest] ? feature : likeliest;

        TryFeature(likeliest);
        for (int feature = 0; feature < ceilings.Length; feature++)
        {
            bool mayWin = ceilings[feature] - _unsplitScore >= _best.Gain || _features[feature].HasGaps;
            if (mayWin && feature != likeliest)
                TryFeature(feature);
        }

        return _best.Feature == NoFeature ? null : _best;
    }

    private void TryFeature(int feature)
    {
        const int Stride = HistogramBlock.Features;
        var sums = histogram.Block(feature / Stride)[(feature % Stride)..];
        int binCount = _features[feature].Thresholds.Length;

        // With the gaps on the right, the left side grows from the first bin.
        Gradient left = default;
        for (int bin = 0; bin < binCount; bin++)
        {
            left += sums[bin * Stride];
            TryCut(feature, bin, gapsGoLeft: false, left);
        }

        bool nodeHasGaps = sums[BinnedFeature.GapBin * Stride].H > 0;
        if (!nodeHasGaps)
            return;

        // With the gaps on the left, the right side grows from the last.
        Gradient right = default;
        for (int bin = binCount - 1; bin > 0; bin--)
        {
            right += sums[bin * Stride];
            TryCut(feature, bin - 1, gapsGoLeft: true, total - right);
        }
    }

    private void TryCut(int feature, int bin, bool gapsGoLeft, Gradient left)
    {
        var right = total - left;
        if (!left.CanBeLeaf || !right.CanBeLeaf)
            return;

        float gain = left.Score + right.Score - _unsplitScore;
        if (gain > _best.Gain || (gain == _best.Gain && feature < _best.Feature))
            _best = new Cut(feature, bin, gapsGoLeft, gain, left);
    }
}
