namespace Pcg;

/// <summary>What the network believes of each frame of 20 ms.</summary>
/// <param name="States">For each state, its probability in each frame, given that a heart is heard.</param>
/// <param name="Heard">The probability that a heart is heard in each frame.</param>
internal sealed record FrameBeliefs(ByState<double[]> States, double[] Heard)
{
    public int Count => Heard.Length;

    /// <summary>From what <see cref="StateNetwork.Run"/> gives.</summary>
    /// <param name="outputs">Its rows.</param>
    /// <param name="frames">How many of them count.</param>
    /// <param name="heartLogOdds">Added to the log-odds that a heart is heard.</param>
    public static FrameBeliefs Of(float[] outputs, int frames, double heartLogOdds = 0)
    {
        var states = new ByState<double[]>(_ => new double[frames]);
        var heard = new double[frames];
        for (int frame = 0; frame < frames; frame++)
        {
            var logits = outputs.AsSpan(frame * StateNetwork.Outputs);
            SetSoftmax(states, frame, logits);
            heard[frame] = LogisticModel.Sigmoid(heartLogOdds - logits[StateNetwork.AbsentOutput]);
        }

        return new FrameBeliefs(states, heard);
    }

    /// <summary>
    /// exp(logit) over the sum of all four. The highest logit is taken off first, so that none overflows.
    /// </summary>
    private static void SetSoftmax(ByState<double[]> states, int frame, ReadOnlySpan<float> logits)
    {
        double highest = double.NegativeInfinity;
        foreach (var state in HeartStates.All)
            highest = Math.Max(highest, logits[state.Place()]);

        double sum = 0;
        foreach (var state in HeartStates.All)
        {
            double weight = Math.Exp(logits[state.Place()] - highest);
            states[state][frame] = weight;
            sum += weight;
        }

        foreach (var state in HeartStates.All)
            states[state][frame] /= sum;
    }
}
