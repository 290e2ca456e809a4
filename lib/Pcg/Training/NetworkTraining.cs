using System.Numerics.Tensors;

namespace Pcg;

/// <summary>Trains the default segmenter's network. The result depends on the seed, not on the threads.</summary>
internal static class NetworkTraining
{
    // A batch is worked on in shards, each with a random stream and a gradient of its own.
    private const int ShardsPerBatch = 4;
    private const int ExamplesPerShard = 3;

    private const double TopLearningRate = 3e-3;
    private const double WarmUpSteps = 200;
    private const double WeightDecay = 0.03;

    /// <summary>The factor on the starting weights of every layer but the first.</summary>
    private const double StartingShrinkage = 0.4;

    /// <summary>Keeps a gradient of 0 from being divided by 0.</summary>
    private const double LeastSquaredLength = 1e-12;

    /// <param name="data">Recordings with reference beats.</param>
    /// <param name="steps">Batches of twelve examples.</param>
    /// <param name="options">Seed, threads and progress.</param>
    public static StateNetwork Run(IReadOnlyList<Recording> data, int steps, RunOptions options)
    {
        var examples = TrainingMaterial.Gather(data, options);
        var network = new StateNetwork(StartingWeights(Seeds.Stream(options.Seed, Streams.StartingWeights)));
        var optimiser = new Adam(network.Weights, WeightDecay);
        var buffers = new float[ShardsPerBatch][];
        for (int shard = 0; shard < ShardsPerBatch; shard++)
            buffers[shard] = new float[StateNetwork.WeightCount];

        var quietly = options with { Progress = null };
        for (int step = 0; step < steps; step++)
        {
            float[] gradient = BatchGradient(network, examples, step, buffers, quietly);

            // Every batch counts alike, so that one wrongly annotated record cannot throw the weights far.
            ScaleToLengthOne(gradient);
            optimiser.Step(gradient, LearningRate(step, steps));
            options.Progress?.Report(new("Training the network", step + 1, steps));
        }

        return network;
    }

    /// <summary>The sum over one step's examples. It is held in the first of the shards' buffers.</summary>
    private static float[] BatchGradient(
        StateNetwork network,
        ExampleMaker examples,
        int step,
        float[][] buffers,
        RunOptions options
    )
    {
        var propagation = new NetworkGradient(network);
        float[][] gradients = options.Map(stage: "", [.. Enumerable.Range(0, ShardsPerBatch)], ShardGradient);

        float[] total = gradients[0];
        foreach (float[] other in gradients.Skip(1))
            TensorPrimitives.Add(total, other, total);
        return total;

        float[] ShardGradient(int shard)
        {
            float[] gradient = buffers[shard];
            Array.Clear(gradient);
            var random = Seeds.Stream(options.Seed, Streams.TrainingExamples((step * ShardsPerBatch) + shard));
            for (int i = 0; i < ExamplesPerShard; i++)
            {
                var example = examples.Draw(random);
                propagation.AddTo(gradient, NetworkInput.Of(example.Energies), example.Labels);
            }

            return gradient;
        }
    }

    private static void ScaleToLengthOne(float[] gradient)
    {
        double squaredLength = gradient.Sum(value => (double)value * value);
        float scale = (float)(1 / Math.Sqrt(LeastSquaredLength + squaredLength));
        TensorPrimitives.Multiply(gradient, scale, gradient);
    }

    /// <summary>It rises in a straight line during the warm-up, and falls in another to 0 at the end.</summary>
    private static double LearningRate(int step, int steps)
    {
        double rising = (step + 1) / WarmUpSteps;
        double falling = 1 - ((double)step / steps);
        return TopLearningRate * Math.Min(rising, falling);
    }

    /// <summary>He's rule, shrunk so that each block starts as a small change. The biases start at 0.</summary>
    private static float[] StartingWeights(Random random)
    {
        var weights = new float[StateNetwork.WeightCount];
        foreach (var layer in StateNetwork.Layers)
        {
            double shrinkage = layer.IsFirst ? 1 : StartingShrinkage;
            double deviation = Math.Sqrt(2.0 / (layer.Inputs * layer.Taps));
            for (int i = layer.Start; i < layer.BiasStart; i++)
                weights[i] = (float)(random.Gaussian() * shrinkage * deviation);
        }

        return weights;
    }
}
