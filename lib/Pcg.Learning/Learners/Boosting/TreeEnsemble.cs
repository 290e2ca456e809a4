namespace Pcg.Learning;

/// <summary>A leaf with its value, or a split that sends a feature of at most the threshold to the left.</summary>
internal readonly record struct TreeNode(int Feature, float Threshold, int Left, int Right, double Value)
{
    public bool IsLeaf => Left == Right;

    public static TreeNode Leaf(double value) => new(Feature: 0, Threshold: 0, Left: 0, Right: 0, value);

    public static TreeNode Split(int feature, float threshold, int left, int right) =>
        new(feature, threshold, left, right, Value: 0);
}

/// <summary>
/// Trees whose leaves sum to the log-odds of abnormal. Every engine's result takes this form, so scoring needs no
/// native code.
/// </summary>
internal sealed class TreeEnsemble(IReadOnlyList<string> columns, IReadOnlyList<TreeNode[]> trees, double bias = 0)
    : Classifier(columns)
{
    private const int CheckedRows = 32;
    private const double ProbabilityTolerance = 1e-4;

    public IReadOnlyList<TreeNode[]> Trees => trees;

    public double Bias => bias;

    public static float ToSingle(double value) => (float)Math.Clamp(value, float.MinValue, float.MaxValue);

    public static double LeafValue(TreeNode[] tree, ReadOnlySpan<double> features)
    {
        var node = tree[0];
        while (!node.IsLeaf)
        {
            bool goesLeft = ToSingle(features[node.Feature]) <= node.Threshold;
            node = tree[goesLeft ? node.Left : node.Right];
        }

        return node.Value;
    }

    /// <summary>
    /// Guards against a library version whose trees we would misread, by comparing with its own answers.
    /// </summary>
    public void RequireAgreement(BoostingEngine engine, IEnumerable<LabelledRow> rows, IEnumerable<float> probabilities)
    {
        var errors = rows.Zip(probabilities, (row, theirs) => Math.Abs(Probability(row.Features) - theirs));
        if (errors.Take(CheckedRows).All(error => error < ProbabilityTolerance))
            return;

        throw new PcgException(
            $"the trees of {engine} are in a form that this release misreads; choose another learner"
        );
    }

    protected override double Probability(ReadOnlySpan<double> features)
    {
        double logOdds = bias;
        foreach (var tree in trees)
            logOdds += LeafValue(tree, features);
        return LogisticModel.Sigmoid(logOdds);
    }
}
