namespace Pcg;

/// <summary>A run of frames in one state, from 0 (S1) to 3 (diastole).</summary>
internal readonly record struct StateRun(int State, int Start, int End)
{
    public int Length => End - Start;
}

/// <summary>
/// The Viterbi algorithm of a hidden semi-Markov model whose four states follow in a fixed order. The first and last may be cut
/// short (Springer et al., 2016). An optional fifth state of any length stands for no heart sound. Time and memory are linear.
/// </summary>
internal static class DurationDecoder
{
    public const int States = 4;
    public const double FramesPerSecond = 50;

    private const int Gap = States;
    private const double Never = double.NegativeInfinity;

    /// <param name="scores">For each state, and perhaps the gap, the log-likelihood of each frame.</param>
    /// <param name="durationsAt">For a frame, each state's log-probability of ending there after 0, 1, 2 … frames.</param>
    /// <param name="gapCost">What entering or leaving the gap costs.</param>
    public static List<StateRun> Decode(double[][] scores, Func<int, double[][]> durationsAt, double gapCost = 0)
    {
        int frames = scores[0].Length,
            kinds = scores.Length;

        // For each state and start: the best score up to there, less the state's running sum, so that a run costs one addition.
        double[][] entry = [.. scores.Select(_ => new double[frames + 1])];
        byte[][] cameFrom = [.. scores.Select(_ => new byte[frames + 1])];
        int[][] lengths = [.. scores.Select(_ => new int[frames + 1])];
        double[] sums = new double[kinds],
            ending = new double[kinds];
        for (int t = 1; t <= frames; t++)
        {
            double[][] durations = durationsAt(t - 1);
            for (int s = 0; s < kinds; s++)
            {
                sums[s] += scores[s][t - 1];
                (ending[s], lengths[s][t]) =
                    s == Gap
                        ? (entry[s][t - 1], 1)
                        : BestRun(entry[s], t, t == frames ? CutShort(durations[s]) : durations[s]);
                ending[s] += sums[s];
            }

            for (int s = 0; s < kinds; s++)
            {
                int before = s == Gap ? Gap : (s + States - 1) % States;
                double best = ending[before];

                // A gap lies between two sounds: it follows the end of S2, and S1 follows it.
                int other =
                    kinds == States ? -1
                    : s == Gap ? 2
                    : s == 0 ? Gap
                    : -1;
                if (other >= 0 && ending[other] - gapCost > best)
                    (before, best) = (other, ending[other] - gapCost);
                (entry[s][t], cameFrom[s][t]) = (best - sums[s], (byte)before);
            }
        }

        var runs = new List<StateRun>();
        for (int end = frames, state = Array.IndexOf(ending, ending.Max()); end > 0; )
        {
            int start = end - lengths[state][end];
            if (state != Gap)
                runs.Add(new StateRun(state, start, end));
            (end, state) = (start, cameFrom[state][start]);
        }

        runs.Reverse();
        return runs;
    }

    private static (double Score, int Length) BestRun(double[] entry, int end, double[] durations)
    {
        // A run from the very start may have begun before the recording did.
        var (best, length) = (end < durations.Length ? CutShort(durations)[end] : Never, end);
        for (int d = Math.Min(end, durations.Length) - 1; d >= 1; d--)
        {
            double score = entry[end - d] + durations[d];
            if (score > best)
                (best, length) = (score, d);
        }

        return (best, length);
    }

    /// <summary>A run that is cut short scores as the likeliest length that it could have had.</summary>
    private static double[] CutShort(double[] durations)
    {
        double[] best = [.. durations];
        for (int d = best.Length - 2; d >= 0; d--)
            best[d] = Math.Max(best[d], best[d + 1]);
        return best;
    }
}
