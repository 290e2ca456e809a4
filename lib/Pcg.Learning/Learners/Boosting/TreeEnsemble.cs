namespace Pcg.Learning;

/// <summary>A leaf with its value, or a split that sends a feature of at most the threshold to the left.</summary>
internal readonly record struct TreeNode(int Feature, float Threshold, int Left, int Right, double Value)
{
    public bool IsLeaf => Left == Right;

    public static TreeNode Leaf(double value) => new(0, 0, 0, 0, value);
}

/// <summary>Trees whose leaves sum to the log-odds of abnormal. Every engine's result takes this form, so scoring needs no native code.</summary>
internal sealed class TreeEnsemble(IReadOnlyList<string> columns, IReadOnlyList<TreeNode[]> trees, double bias = 0)
    : Classifier(columns)
{
    public IReadOnlyList<TreeNode[]> Trees => trees;

    public double Bias => bias;

    public static float Single(double value) => (float)Math.Clamp(value, float.MinValue, float.MaxValue);

    public static double LeafValue(TreeNode[] tree, ReadOnlySpan<double> features)
    {
        var node = tree[0];
        while (!node.IsLeaf)
            node = tree[Single(features[node.Feature]) <= node.Threshold ? node.Left : node.Right];
        return node.Value;
    }

    /// <summary>Guards against a library version whose trees we would misread, by comparing with its own answers.</summary>
    public TreeEnsemble CheckedAgainst(
        BoostingEngine engine,
        IEnumerable<(LabelledRow Row, float Probability)> answers
    ) =>
        answers.Take(32).All(answer => Math.Abs(Probability(answer.Row.Features) - answer.Probability) < 1e-4)
            ? this
            : throw new PcgException(
                $"the trees of {engine} are in a form that this release misreads; choose another learner"
            );

    protected override double Probability(ReadOnlySpan<double> features)
    {
        double logOdds = bias;
        foreach (var tree in trees)
            logOdds += LeafValue(tree, features);
        return LogisticModel.Sigmoid(logOdds);
    }
}
