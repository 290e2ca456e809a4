using System.Numerics.Tensors;

namespace Pcg;

/// <summary>Trains the default segmenter's network. The result depends on the seed, not on the threads.</summary>
internal static class NetworkTraining
{
    private const int Shards = 4,
        ExamplesPerShard = 3,
        SimulatedHearts = 400,
        NoiseClips = 1200;
    private const double TopRate = 3e-3,
        Decay = 0.03,
        SimulatedShare = 0.06;

    /// <param name="data">Recordings with reference beats. Each source is drawn by the square root of its size, CirCor's twice as often.</param>
    /// <param name="steps">Batches of twelve examples.</param>
    /// <param name="options">Seed, threads and progress.</param>
    public static StateNetwork Run(IReadOnlyList<Recording> data, int steps, RunOptions options)
    {
        var examples = Examples(data, options);
        var network = new StateNetwork(StartingWeights(Seeds.Stream(options.Seed, Streams.StartingWeights)));
        var optimiser = new Adam(network.Weights, Decay);
        float[][] gradients = [.. Enumerable.Range(0, Shards).Select(_ => new float[StateNetwork.WeightCount])];
        for (int step = 0; step < steps; step++)
        {
            var propagation = new NetworkGradient(network);
            (options with { Progress = null }).Map("", [.. Enumerable.Range(0, Shards)], shard =>
            {
                Array.Clear(gradients[shard]);
                var random = Seeds.Stream(options.Seed, Streams.TrainingExamples((step * Shards) + shard));
                return Enumerable
                    .Range(0, ExamplesPerShard)
                    .Select(_ => examples.Draw(random))
                    .Sum(example => propagation.AddTo(gradients[shard], example.Input, example.Targets));
            });
            foreach (float[] other in gradients.Skip(1))
                TensorPrimitives.Add(gradients[0], other, gradients[0]);

            // Every batch counts alike, so that one wrongly annotated record cannot throw the weights far.
            TensorPrimitives.Multiply(
                gradients[0],
                (float)(1 / Math.Sqrt(1e-12 + gradients[0].Sum(value => (double)value * value))),
                gradients[0]
            );
            optimiser.Step(gradients[0], TopRate * Math.Min((step + 1) / 200.0, 1 - ((double)step / steps)));
            options.Progress?.Report(new("Training the network", step + 1, steps));
        }

        return network;
    }

    private static ExampleMaker Examples(IReadOnlyList<Recording> data, RunOptions options)
    {
        // A gap in PhysioNet's annotation is noise that hides the heart. One in CirCor's was merely not annotated.
        var clips = options.Map("Reading", data, recording =>
            TrainingClip.Of(
                recording.Signal,
                recording.ReferenceBeats!,
                gap: recording.IsPartlyAnnotated ? TrainingClip.Unknown : TrainingClip.NoHeart
            )
        );
        var sources = data.Zip(clips)
            .GroupBy(pair => pair.First.Source, pair => pair.Second)
            .Select(source =>
                (
                    Clips: source.ToArray(),
                    Weight: Math.Sqrt(source.Count()) * (source.Key == KnownSources.CirCor ? 2 : 1)
                )
            )
            .ToArray();
        var simulated = options.Map("Simulating hearts", [.. Enumerable.Range(0, SimulatedHearts)], i =>
        {
            var heart = TextbookHearts.Any(Seeds.Stream(options.Seed, Streams.TrainingHeart(i))).Run(i);
            return TrainingClip.Of(heart.Signal, heart.Beats);
        });
        var knocked = options.Map(
            "Simulating phones",
            [.. data.Index().Where(item => item.Item.Source != KnownSources.CirCor && item.Index % 3 == 0)],
            item =>
            {
                var beats = item.Item.ReferenceBeats!;
                return TrainingClip.Of(
                    new NoiseMix(
                        beats.Spans[^1].EndSeconds,
                        BandEnergies.RateHz,
                        Seeds.Stream(options.Seed, Streams.TrainingKnocks(item.Index))
                    ).KnocksAt(beats),
                    beats
                );
            }
        );
        NoiseKind[] kinds = Enum.GetValues<NoiseKind>();
        var noises = options.Map("Simulating noise", [.. Enumerable.Range(0, NoiseClips)], i =>
            BandEnergies.Prepare(
                NoiseSimulator.Run(kinds[i % kinds.Length], 15, BandEnergies.RateHz, Seeds.Derive(options.Seed, i))
            )
        );
        double share = SimulatedShare * sources.Sum(source => source.Weight);
        return new ExampleMaker([.. sources, (simulated, share), (knocked, share)], noises);
    }

    /// <summary>He's rule, shrunk so that each block starts as a small change.</summary>
    private static float[] StartingWeights(Random random)
    {
        var weights = new float[StateNetwork.WeightCount];
        foreach (var layer in StateNetwork.Layers)
        {
            for (int i = layer.Start; i < layer.Biases; i++)
            {
                weights[i] = (float)(
                    random.Gaussian() * (layer.Start == 0 ? 1 : 0.4) * Math.Sqrt(2.0 / (layer.Inputs * layer.Taps))
                );
            }
        }

        return weights;
    }
}
