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
            var dropped = trees.FindAll(_ =>
                settings.Booster == Booster.Dart && random.NextDouble() < BoostingSettings.DropRate
            );
            dropped.ForEach(tree => tree.AddTo(logOdds, sign: -1));
            for (int i = 0; i < rows.Count; i++)
            {
                double p = LogisticModel.Sigmoid(logOdds[i]);
                gradients[i] = new Gradient(
                    rows[i].Weight * (p - (rows[i].Label == Label.Abnormal ? 1 : 0)),
                    rows[i].Weight * p * (1 - p)
                );
            }

            int[] sample = [.. Enumerable.Range(0, rows.Count).Where(_ => random.NextDouble() < settings.Subsample)],
                features = [.. Enumerable.Range(0, training.Columns.Count)];
            if (settings.FeatureShare < 1)
                random.Shuffle(features);
            var nodes = grower.Grow(
                gradients,
                sample,
                [.. features.Take(Math.Max(1, (int)(settings.FeatureShare * features.Length))).Order()]
            );

            // The new tree stands in for the k dropped ones, so all of them shrink to keep the sum's scale.
            double k = dropped.Count,
                rate = settings.LearningRate;
            dropped.ForEach(tree => tree.Weight *= k / (k + rate));
            trees.Add(
                new WeightedTree(nodes, [.. rows.Select(row => TreeEnsemble.LeafValue(nodes, row.Features))])
                {
                    Weight = k == 0 ? rate : rate / (k + rate),
                }
            );
            foreach (var tree in dropped.Append(trees[^1]))
                tree.AddTo(logOdds, sign: 1);
        }

        return new TreeEnsemble(
            training.Columns,
            [
                .. trees.Select(tree =>
                    Array.ConvertAll(tree.Nodes, node => node with { Value = tree.Weight * node.Value })
                ),
            ]
        );
    }

    private sealed record WeightedTree(TreeNode[] Nodes, double[] TrainingOutputs)
    {
        public double Weight { get; set; }

        public void AddTo(double[] logOdds, int sign)
        {
            for (int i = 0; i < logOdds.Length; i++)
                logOdds[i] += sign * Weight * TrainingOutputs[i];
        }
    }
}
