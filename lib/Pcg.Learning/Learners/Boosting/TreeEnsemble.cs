namespace Pcg.Learning;

/// <summary>A leaf with its value, or a split that sends a feature of at most the threshold to the left.</summary>
internal readonly record struct TreeNode(int Feature, float Threshold, int Left, int Right, double Value)
{
    public bool IsLeaf => Left == Right;

    /// <summary>Where a missing value goes. Model files leave it out, since a model fills its gaps first.</summary>
    public bool GapsGoLeft { get; init; }

    public static TreeNode Leaf(double value) => new(Feature: 0, Threshold: 0, Left: 0, Right: 0, value);

    public static TreeNode Split(int feature, float threshold, int left, int right) =>
        new(feature, threshold, left, right, Value: 0);
}

/// <summary>
/// Trees whose leaves sum to the log-odds of abnormal. Every engine's result takes this form, so scoring needs no
/// native code.
/// </summary>
internal sealed class TreeEnsemble(IReadOnlyList<string> columns, TreeNode[][] trees, double bias = 0)
    : Classifier(columns)
{
    private const int MostOnStack = 1024;
    private const int CheckedRows = 32;
    private const double ProbabilityTolerance = 1e-4;

    public IReadOnlyList<TreeNode[]> Trees => trees;

    public double Bias => bias;

    internal override bool TakesGaps => true;

    private TreeWalker[] Walkers => field ??= Array.ConvertAll(trees, tree => new TreeWalker(tree));

    public static float ToSingle(double value) =>
        Math.Abs(value) > float.MaxValue ? float.CopySign(float.MaxValue, (float)value) : (float)value;

    /// <summary>
    /// Guards against a library version whose trees we would misread, by comparing with its own answers.
    /// </summary>
    public void RequireAgreement(BoostingEngine engine, TrainingMatrix training, IEnumerable<float> probabilities)
    {
        var errors = probabilities.Select((theirs, row) => Math.Abs(Probability(training.Row(row)) - theirs));
        if (errors.Take(CheckedRows).All(error => error < ProbabilityTolerance))
            return;

        throw new PcgException(
            $"the trees of {engine} are in a form that this release misreads; choose another learner"
        );
    }

    protected override double Probability(ReadOnlySpan<double> features)
    {
        var singles = features.Length <= MostOnStack ? stackalloc float[features.Length] : new float[features.Length];
        for (int i = 0; i < singles.Length; i++)
            singles[i] = ToSingle(features[i]);
        return Probability(singles);
    }

    private double Probability(ReadOnlySpan<float> features)
    {
        double logOdds = TreeWalker.AddLeaves(bias, Walkers, features);
        return LogisticModel.Sigmoid(logOdds);
    }
}
