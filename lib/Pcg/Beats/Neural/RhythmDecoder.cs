namespace Pcg;

/// <summary>
/// Decodes twice: first with durations that fit any heart, then with those of the beats that were found nearby. So the
/// rate may drift, and a knock is not taken for a beat.
/// </summary>
internal static class RhythmDecoder
{
    // The network's frames are far from independent, so a change into a gap and a beat's durations must weigh several
    // frames each.
    private const double GapCost = 12;
    private const double DurationWeight = 3;

    private const double LeastProbability = 1e-3;
    private const double GapLikelihoodFactor = 0.5;

    /// <summary>How much the log of a state's length varies from beat to beat.</summary>
    private const double BeatToBeatSpread = 0.15;

    /// <summary>How often a state's length is anything at all, as in an early beat or a pause.</summary>
    private const double TailWeight = 0.02;

    /// <summary>So many frames share one set of local durations.</summary>
    private const int BlockFrames = 250;

    private const int NeighboursEachSide = 6;
    private const int FewestNeighbours = 3;

    private static readonly ByState<Lengths> AnyHeart = new(
        s1: new(Shortest: 2, Longest: 12, Usual: 6, Spread: 0.4),
        systole: new(Shortest: 1, Longest: 26, Usual: 8, Spread: 0.7),
        s2: new(Shortest: 2, Longest: 11, Usual: 5, Spread: 0.4),
        diastole: new(Shortest: 1, Longest: 115, Usual: 17, Spread: 1)
    );

    private static readonly ByState<double[]> BroadDurations = new(state =>
        Table(AnyHeart[state], AnyHeart[state].LogBell)
    );

    public static List<StateRun> Decode(FrameBeliefs beliefs)
    {
        var scores = new ByState<double[]>(state => StateScores(beliefs, state));
        double[] gapScores = Array.ConvertAll(beliefs.Heard, GapScore);

        var firstRuns = DurationDecoder.Decode(scores, _ => BroadDurations, gapScores, GapCost);
        var blocks = DurationsOfBlocks(firstRuns, beliefs.Count);
        return DurationDecoder.Decode(scores, frame => blocks[frame / BlockFrames], gapScores, GapCost);
    }

    /// <summary>For each frame, log P(state | heard) P(heard).</summary>
    private static double[] StateScores(FrameBeliefs beliefs, HeartState state)
    {
        double[] givenHeard = beliefs.States[state];
        var scores = new double[beliefs.Count];
        for (int t = 0; t < scores.Length; t++)
            scores[t] = Math.Log((givenHeard[t] + LeastProbability) * (beliefs.Heard[t] + LeastProbability));
        return scores;
    }

    private static double GapScore(double heard) => Math.Log(GapLikelihoodFactor * (1 - heard + LeastProbability));

    private static ByState<double[]>[] DurationsOfBlocks(List<StateRun> runs, int frames)
    {
        var wholeRuns = runs.Where(run => run.Start > 0 && run.End < frames).ToLookup(run => run.State);
        var runsOf = new ByState<StateRun[]>(state => [.. wholeRuns[state]]);
        var startsOf = new ByState<int[]>(state => Array.ConvertAll(runsOf[state], run => run.Start));

        var blocks = new ByState<double[]>[(frames / BlockFrames) + 1];
        for (int block = 0; block < blocks.Length; block++)
        {
            int middle = (block * BlockFrames) + (BlockFrames / 2);
            blocks[block] = new(state => LocalDurations(state, Neighbours(runsOf[state], startsOf[state], middle)));
        }

        return blocks;
    }

    private static StateRun[] Neighbours(StateRun[] runs, int[] starts, int frame)
    {
        // Unless a run starts at this very frame, this is one more than the index of the first run after it.
        int place = Math.Abs(Array.BinarySearch(starts, frame));
        int first = Math.Max(0, place - NeighboursEachSide - 1);
        int end = Math.Min(runs.Length, place + NeighboursEachSide);
        return runs[first..end];
    }

    /// <summary>A narrow bell around the neighbours' median length, mixed with a little of the broad one.</summary>
    private static double[] LocalDurations(HeartState state, StateRun[] neighbours)
    {
        double[] broad = BroadDurations[state];
        if (neighbours.Length < FewestNeighbours)
            return broad;

        // The spread allows for one frame of rounding.
        double usual = Quantiles.Median(neighbours.Select(run => (double)run.Length));
        var local = AnyHeart[state] with { Usual = usual, Spread = double.Hypot(BeatToBeatSpread, 1 / usual) };
        return Table(local, MixedScore);

        double MixedScore(int frames)
        {
            double bell = Math.Exp(local.LogBell(frames));
            double tail = TailWeight * Math.Exp(broad[frames]);
            return DurationWeight * Math.Log((bell + tail) / (1 + TailWeight));
        }
    }

    /// <summary>The score of 0, 1, 2 … frames, up to the longest.</summary>
    private static double[] Table(Lengths lengths, Func<int, double> score)
    {
        var table = new double[lengths.Longest + 1];
        for (int frames = 0; frames < table.Length; frames++)
            table[frames] = frames < lengths.Shortest ? double.NegativeInfinity : score(frames);
        return table;
    }

    /// <summary>How long a state lasts, in frames. The spread is that of the logarithm.</summary>
    private sealed record Lengths(int Shortest, int Longest, double Usual, double Spread)
    {
        /// <summary>
        /// The log of a log-normal bell whose top is 1, so that a usual beat costs nothing at any rate.
        /// </summary>
        public double LogBell(int frames) => -0.5 * Math.Pow(Math.Log(frames / Usual) / Spread, 2);
    }
}
