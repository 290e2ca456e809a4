namespace Pcg;

/// <summary>What the network believes of each frame of 20 ms.</summary>
/// <param name="States">For each state, its probability in each frame, given that a heart is heard.</param>
/// <param name="Heard">The probability that a heart is heard in each frame.</param>
internal sealed record FrameBeliefs(double[][] States, double[] Heard)
{
    public int Count => Heard.Length;

    public static FrameBeliefs Of(float[] outputs, int frames)
    {
        var beliefs = new FrameBeliefs(
            [.. Enumerable.Range(0, DurationDecoder.States).Select(_ => new double[frames])],
            new double[frames]
        );
        for (int t = 0; t < frames; t++)
        {
            var logits = outputs.AsSpan(t * StateNetwork.Outputs);
            double top = Math.Max(Math.Max(logits[0], logits[1]), Math.Max(logits[2], logits[3])),
                sum = 0;
            for (int s = 0; s < DurationDecoder.States; s++)
                sum += beliefs.States[s][t] = Math.Exp(logits[s] - top);
            foreach (double[] state in beliefs.States)
                state[t] /= sum;
            beliefs.Heard[t] = LogisticModel.Sigmoid(-logits[StateNetwork.AbsentOutput]);
        }

        return beliefs;
    }
}
