namespace Pcg.Learning;

/// <summary>
/// A twin of XGBoost's histogram method in C#. On the same bins and random draws it grows the same trees.
/// </summary>
internal sealed class ManagedEngine : BoostingEngine
{
    public override string Name => "managed";

    public override string? Obstacle => null;

    public override string ToString() => "the workbench's managed twin of XGBoost";

    internal override TreeEnsemble Grow(TrainingMatrix training, BoostingSettings settings, int seed)
    {
        var random = Seeds.Stream(seed, Streams.TreeSampling);
        var sampling = new TreeSampling(training, settings, random);
        return Grow(training, settings, sampling, isDropped: (_, _) => random.NextDouble() < BoostingSettings.DropRate);
    }

    /// <param name="training">The rows.</param>
    /// <param name="settings">How the trees grow.</param>
    /// <param name="sampling">It draws each tree's rows and features.</param>
    /// <param name="isDropped">From a round and an earlier tree: whether DART leaves that tree out in it.</param>
    internal static TreeEnsemble Grow(
        TrainingMatrix training,
        BoostingSettings settings,
        TreeSampling sampling,
        Func<int, int, bool> isDropped
    )
    {
        bool isDart = settings.Booster == Booster.Dart;
        var sum = new TreeSum(training.RowCount, (float)settings.LearningRate);
        var gradients = new Gradient[training.RowCount];
        var outputs = new float[training.RowCount];
        using var grower = new TreeGrower(training, settings, sampling, gradients);
        for (int round = 0; round < settings.Rounds; round++)
        {
            JobHost.StopIfAsked();
            for (int tree = 0; isDart && tree < round; tree++)
            {
                if (isDropped(round, tree))
                    sum.Drop(tree);
            }

            sampling.Draw();
            foreach (int row in sampling.Rows)
                gradients[row] = Gradient.OfLogLoss(sum.LogOdds[row], training.Targets[row], training.Weights[row]);

            // Only DART looks at a tree's outputs again, and so needs a copy.
            var nodes = grower.Grow(outputs);
            sum.Add(nodes, isDart ? [.. outputs] : outputs);
        }

        return new TreeEnsemble(training.Columns, sum.Weighted());
    }
}
