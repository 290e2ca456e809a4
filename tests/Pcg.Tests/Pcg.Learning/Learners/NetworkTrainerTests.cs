using System.Runtime.Intrinsics;
using Pcg.Learning;

namespace Pcg.Tests;

public class NetworkTrainerTests
{
    private const int Features = 5;
    private const int Units = 7;

    private static readonly LabelledRow[] Rows =
    [
        .. Enumerable
            .Range(0, 20)
            .Select(row => new LabelledRow(Seeded.Noise(Features, row).ToArray(), (Label)(row % 2))),
    ];

    private static readonly float[] Weights =
    [
        .. Seeded.Noise(NetworkClassifier.WeightCount(Features, Units)).ToArray().Select(value => (float)value / 2),
    ];

    [Fact]
    public void LogLoss_AnyWeights_IsThatOfThePlainNetwork() =>
        Near.Equal(PlainLoss(Weights), new NetworkTrainer(Features, Weights).LogLoss(Batch()), tolerance: 1e-5);

    [Fact]
    public void WriteGradient_PartOfABatch_MatchesFiniteDifferences()
    {
        const float Step = 1e-2f;
        var trainer = new NetworkTrainer(Features, Weights);
        var padded = new float[trainer.Weights.Length];
        trainer.WriteGradient(Batch(), padded);

        double[] slopes = [.. Enumerable.Range(0, Weights.Length).Select(Slope)];
        Near.Equal(slopes, [.. trainer.Unpadded(padded).Select(value => (double)value)], tolerance: 1e-3);

        static double Slope(int place) =>
            (LossAt(place, Step) - LossAt(place, -Step)) / (2 * Step * NetworkTrainer.BatchSize);

        static double LossAt(int place, float change)
        {
            float[] changed = [.. Weights];
            changed[place] += change;
            return PlainLoss(changed);
        }
    }

    [Fact]
    public void Tanh_AnyInput_IsExactToSinglePrecision()
    {
        for (float x = -20; x <= 20; x += 0.001f)
            Assert.Equal(Math.Tanh(x), NetworkTrainer.Tanh(Vector256.Create(x))[0], tolerance: 3e-7);
    }

    private static NetworkExample[] Batch() => [.. Rows.Select(NetworkExample.Of)];

    private static double PlainLoss(float[] weights)
    {
        var network = new NetworkClassifier(["a", "b", "c", "d", "e"], weights);
        return -Rows.Sum(row =>
        {
            double abnormal = network.ProbabilityAbnormal(row.Features);
            return Math.Log(row.Label == Label.Abnormal ? abnormal : 1 - abnormal);
        });
    }
}
