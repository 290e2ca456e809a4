namespace Pcg.Tests;

public class NetworkGradientTests
{
    private const int Frames = 70;

    private static readonly FrameLabel[] EveryLabel =
    [
        FrameLabel.NoHeart,
        FrameLabel.Unknown,
        FrameLabel.S1,
        FrameLabel.Systole,
        FrameLabel.S2,
        FrameLabel.Diastole,
    ];

    private static readonly NetworkDesign Design = NetworkDesign.Current;

    private readonly float[] _weights = Noise(Design.WeightCount, scale: 0.04);
    private readonly float[] _input = Noise(Frames * Design.Input.Width, scale: 1);
    private readonly FrameTruth[] _truths = [.. Enumerable.Range(0, Frames).Select(TruthAt)];

    [Fact]
    public void AddTo_EachLayer_MatchesFiniteDifferences()
    {
        var gradient = new float[_weights.Length];
        GradientAt(_weights).AddTo(gradient, _input, _truths);
        Assert.All(Design.Layers, layer =>
        {
            // Along the gradient itself, the loss rises by the gradient's squared length.
            double slope = gradient[layer.Start..layer.End].Sum(value => (double)value * value);
            double step = 0.02 / slope;
            double rise = LossAfterStep(layer, gradient, (float)step) - LossAfterStep(layer, gradient, (float)-step);
            Near.Equal(slope, rise / (2 * step), 0.01);
        });
    }

    private static FrameTruth TruthAt(int frame) =>
        new(
            EveryLabel[frame % EveryLabel.Length],
            (Truth)(frame / 2 % 3),
            (Truth)(frame / 3 % 3),
            (Truth)(frame / 5 % 3)
        );

    private static NetworkGradient GradientAt(float[] weights) =>
        new(new StateNetwork(Design, weights), murmurWeight: 2);

    private static float[] Noise(int count, double scale) =>
        [.. Seeded.Noise(count, count).ToArray().Select(value => (float)(scale * value))];

    private double LossAfterStep(NetworkLayer layer, float[] direction, float step)
    {
        float[] moved = [.. _weights];
        for (int i = layer.Start; i < layer.End; i++)
            moved[i] += step * direction[i];
        return GradientAt(moved).AddTo(new float[moved.Length], _input, _truths);
    }
}
