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

    private readonly float[] _weights = Noise(StateNetwork.WeightCount, scale: 0.04);
    private readonly float[] _input = Noise(Frames * NetworkInput.Width, scale: 1);
    private readonly FrameLabel[] _labels =
    [
        .. Enumerable.Range(0, Frames).Select(t => EveryLabel[t % EveryLabel.Length]),
    ];

    [Fact]
    public void AddTo_EachLayer_MatchesFiniteDifferences()
    {
        var gradient = new float[_weights.Length];
        new NetworkGradient(new StateNetwork(_weights)).AddTo(gradient, _input, _labels);
        Assert.All(StateNetwork.Layers, layer =>
        {
            // Along the gradient itself, the loss rises by the gradient's squared length.
            double slope = gradient[layer.Start..layer.End].Sum(value => (double)value * value);
            double step = 0.02 / slope;
            double rise = LossAfterStep(layer, gradient, (float)step) - LossAfterStep(layer, gradient, (float)-step);
            Near.Equal(slope, rise / (2 * step), 0.01);
        });
    }

    private static float[] Noise(int count, double scale) =>
        [.. Seeded.Noise(count, count).ToArray().Select(value => (float)(scale * value))];

    private double LossAfterStep(NetworkLayer layer, float[] direction, float step)
    {
        float[] moved = [.. _weights];
        for (int i = layer.Start; i < layer.End; i++)
            moved[i] += step * direction[i];
        return new NetworkGradient(new StateNetwork(moved)).AddTo(new float[moved.Length], _input, _labels);
    }
}
