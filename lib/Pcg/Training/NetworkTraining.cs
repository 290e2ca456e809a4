using System.Numerics.Tensors;

namespace Pcg;

/// <summary>How a network is to be trained.</summary>
/// <param name="Steps">Batches of twelve examples.</param>
/// <param name="TopLearningRate">The rate after the warm-up.</param>
/// <param name="MurmurWeight">
/// How much it counts to be right about murmurs, against being right about the state.
/// </param>
/// <param name="Start">A trained network to go on from; by default the weights start at random.</param>
internal sealed record TrainingPlan(int Steps, double TopLearningRate, double MurmurWeight, StateNetwork? Start = null);

/// <summary>Trains a network of the current design. The result depends on the seed, not on the threads.</summary>
internal static class NetworkTraining
{
    // A batch is worked on in shards, each with a random stream and a gradient of its own.
    private const int ShardsPerBatch = 4;
    private const int ExamplesPerShard = 3;

    private const double WarmUpSteps = 200;
    private const double WeightDecay = 0.03;

    /// <summary>The factor on the starting weights of every layer but the first.</summary>
    private const double StartingShrinkage = 0.4;

    /// <summary>Keeps a gradient of 0 from being divided by 0.</summary>
    private const double LeastSquaredLength = 1e-12;

    private static NetworkDesign Design => NetworkDesign.Current;

    public static StateNetwork Run(ExampleMaker examples, TrainingPlan plan, RunOptions options)
    {
        float[] weights = plan.Start?.Weights.ToArray()
            ?? StartingWeights(Seeds.Stream(options.Seed, Streams.StartingWeights));
        var network = new StateNetwork(Design, weights);
        var optimiser = new Adam(network.Weights, WeightDecay);
        var buffers = new float[ShardsPerBatch][];
        for (int shard = 0; shard < ShardsPerBatch; shard++)
            buffers[shard] = new float[Design.WeightCount];

        var quietly = options with { Progress = null };
        for (int step = 0; step < plan.Steps; step++)
        {
            var propagation = new NetworkGradient(network, plan.MurmurWeight);
            float[] gradient = BatchGradient(propagation, examples, step, buffers, quietly);

            // Every batch counts alike, so that one wrongly annotated record cannot throw the weights far.
            ScaleToLengthOne(gradient);
            optimiser.Step(gradient, LearningRate(plan, step));
            options.Progress?.Report(new("Training the network", step + 1, plan.Steps));
        }

        return network;
    }

    /// <summary>The sum over one step's examples. It is held in the first of the shards' buffers.</summary>
    private static float[] BatchGradient(
        NetworkGradient propagation,
        ExampleMaker examples,
        int step,
        float[][] buffers,
        RunOptions options
    )
    {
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
                propagation.AddTo(gradient, Design.Input.Of(example.Energies), example.Truths);
            }

            return gradient;
        }
    }

    private static void ScaleToLengthOne(float[] gradient)
    {
        double squaredLength = 0;
        foreach (double value in gradient)
            squaredLength += value * value;
        float scale = (float)(1 / Math.Sqrt(LeastSquaredLength + squaredLength));
        TensorPrimitives.Multiply(gradient, scale, gradient);
    }

    /// <summary>It rises in a straight line during the warm-up, and falls in another to 0 at the end.</summary>
    private static double LearningRate(TrainingPlan plan, int step)
    {
        double rising = (step + 1) / WarmUpSteps;
        double falling = 1 - ((double)step / plan.Steps);
        return plan.TopLearningRate * Math.Min(rising, falling);
    }

    /// <summary>He's rule, shrunk so that each block starts as a small change. The biases start at 0.</summary>
    private static float[] StartingWeights(Random random)
    {
        var weights = new float[Design.WeightCount];
        foreach (var layer in Design.Layers)
        {
            double shrinkage = layer.IsFirst ? 1 : StartingShrinkage;
            double deviation = Math.Sqrt(2.0 / (layer.Inputs * layer.Taps));
            for (int i = layer.Start; i < layer.BiasStart; i++)
                weights[i] = (float)(random.Gaussian() * shrinkage * deviation);
        }

        return weights;
    }
}
