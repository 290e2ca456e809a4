namespace Pcg.Learning;

/// <summary>XGBoost's histogram algorithm in plain C#, for machines where no native library loads.</summary>
internal sealed class ManagedEngine : BoostingEngine
{
    public override string Name => "managed";

    internal override string? Obstacle => null;

    public override string ToString() => "the workbench's managed boosted trees";

    internal override TreeEnsemble Grow(LabelledData training, BoostingSettings settings, int seed)
    {
        var rows = training.Rows;
        var grower = new TreeGrower([.. rows.Select(Singles)], settings);
        var random = Seeds.Stream(seed, Streams.TreeSampling);
        var trees = new List<WeightedTree>();
        var logOdds = new double[rows.Count];
        var gradients = new Gradient[rows.Count];
        for (int round = 0; round < settings.Rounds; round++)
        {
            var dropped = settings.Booster == Booster.Dart ? DrawDropped(trees, random) : [];
            foreach (var tree in dropped)
                tree.SubtractFrom(logOdds);

            for (int i = 0; i < rows.Count; i++)
                gradients[i] = Gradient.OfLogLoss(rows[i], logOdds[i]);

            int[] sample = DrawRows(rows.Count, settings.Subsample, random);
            int[] features = DrawFeatures(training.Columns.Count, settings.FeatureShare, random);
            var grown = new WeightedTree(grower.Grow(gradients, sample, features), rows);
            trees.Add(grown);

            SetWeights(grown, dropped, settings.LearningRate);
            foreach (var tree in dropped)
                tree.AddTo(logOdds);
            grown.AddTo(logOdds);
        }

        return new TreeEnsemble(training.Columns, [.. trees.Select(tree => tree.WeightedNodes())]);
    }

    private static List<WeightedTree> DrawDropped(List<WeightedTree> trees, Random random) =>
        trees.FindAll(_ => random.NextDouble() < BoostingSettings.DropRate);

    private static int[] DrawRows(int count, double share, Random random) =>
        [.. Enumerable.Range(0, count).Where(_ => random.NextDouble() < share)];

    private static int[] DrawFeatures(int count, double share, Random random)
    {
        int[] features = [.. Enumerable.Range(0, count)];
        if (share < 1)
            random.Shuffle(features);

        int kept = Math.Max(1, (int)(share * count));
        return [.. features.Take(kept).Order()];
    }

    /// <summary>
    /// The new tree stands in for the k dropped ones, so all of them shrink to keep the sum's scale.
    /// </summary>
    private static void SetWeights(WeightedTree grown, List<WeightedTree> dropped, double learningRate)
    {
        double k = dropped.Count;
        grown.Weight = k == 0 ? learningRate : learningRate / (k + learningRate);
        foreach (var tree in dropped)
            tree.Weight *= k / (k + learningRate);
    }

    private sealed class WeightedTree(TreeNode[] nodes, IReadOnlyList<LabelledRow> training)
    {
        private readonly double[] _outputs = [.. training.Select(row => TreeEnsemble.LeafValue(nodes, row.Features))];

        public double Weight { get; set; }

        public void AddTo(double[] logOdds) => AddOutputs(logOdds, Weight);

        public void SubtractFrom(double[] logOdds) => AddOutputs(logOdds, -Weight);

        public TreeNode[] WeightedNodes() => Array.ConvertAll(nodes, node => node with { Value = Weight * node.Value });

        private void AddOutputs(double[] logOdds, double factor)
        {
            for (int i = 0; i < logOdds.Length; i++)
                logOdds[i] += factor * _outputs[i];
        }
    }
}
