namespace Pcg;

/// <summary>
/// The Viterbi algorithm of a hidden semi-Markov model whose four states follow in a fixed order. The first and last
/// may be cut short (Springer et al., 2016). An optional fifth state of any length, the gap, stands for no heart sound.
/// Time and memory are linear.
/// </summary>
internal static class DurationDecoder
{
    private const int FramesPerStopCheck = 1024;

    public const double FramesPerSecond = 50;

    /// <summary>The likeliest runs of states, in order of time. Frames in the gap belong to no run.</summary>
    /// <param name="scores">For each state, the log-likelihood of each frame.</param>
    /// <param name="durationsAt">
    /// For a frame, each state's log-probability of ending there after 0, 1, 2 … frames.
    /// </param>
    /// <param name="gapScores">The log-likelihood of each frame in the gap; null for a model without one.</param>
    /// <param name="gapCost">What entering or leaving the gap costs.</param>
    public static List<StateRun> Decode(
        ByState<double[]> scores,
        Func<int, ByState<double[]>> durationsAt,
        double[]? gapScores = null,
        double gapCost = 0
    )
    {
        int frames = scores[HeartState.S1].Length;
        Track[] tracks = LinkedTracks(scores, gapScores);
        for (int time = 1; time <= frames; time++)
        {
            if (time % FramesPerStopCheck == 1)
                JobHost.StopIfAsked();
            var durations = durationsAt(time - 1);
            foreach (var track in tracks)
                track.EndRunAt(time, durations);
            foreach (var track in tracks)
                track.StartRunAt(time, gapCost);
        }

        var last = tracks.MaxBy(track => track.EndingScore)!;
        return TraceBack(last, frames);
    }

    private static Track[] LinkedTracks(ByState<double[]> scores, double[]? gapScores)
    {
        var tracks = new ByState<Track>(state => new Track(state, scores[state]));
        foreach (var state in HeartStates.All)
            tracks[state].Follows = tracks[state.Previous()];
        if (gapScores is null)
            return [.. tracks];

        // The gap lasts by following itself, a frame at a time.
        var gap = new Track(state: null, gapScores);
        gap.Follows = gap;

        // It lies between two sounds: it follows the end of S2, and S1 follows it.
        gap.FollowsAtACost = tracks[HeartState.S2];
        tracks[HeartState.S1].FollowsAtACost = gap;
        return [.. tracks, gap];
    }

    private static List<StateRun> TraceBack(Track last, int frames)
    {
        var runs = new List<StateRun>();
        var track = last;
        int end = frames;
        while (end > 0)
        {
            int start = track.StartOfRunTo(end);
            if (track.State is { } state)
                runs.Add(new StateRun(state, start, end));
            track = track.Before(start);
            end = start;
        }

        runs.Reverse();
        return runs;
    }

    /// <summary>A run that is cut short scores as the likeliest length that it could have had.</summary>
    private static double[] CutShort(double[] durations)
    {
        double[] best = [.. durations];
        for (int length = best.Length - 2; length >= 0; length--)
            best[length] = Math.Max(best[length], best[length + 1]);
        return best;
    }

    /// <summary>One state's row of the trellis. Time t is the edge between the frames t − 1 and t.</summary>
    private sealed class Track(HeartState? state, double[] scores)
    {
        /// <summary>
        /// For each start: the best score up to there, less the running sum, so that a run costs one addition.
        /// </summary>
        private readonly double[] _entryScores = new double[scores.Length + 1];

        /// <summary>For each start: whether the best path comes from <see cref="FollowsAtACost"/>.</summary>
        private readonly bool[] _paidCost = new bool[scores.Length + 1];

        /// <summary>For each end: the length of the best run.</summary>
        private readonly int[] _lengths = new int[scores.Length + 1];

        private double _runningSum;

        /// <summary>Null for the gap.</summary>
        public HeartState? State { get; } = state;

        public Track Follows { get; set; } = null!;

        /// <summary>The way into or out of the gap, if there is one here.</summary>
        public Track? FollowsAtACost { get; set; }

        /// <summary>The score of the best path that ends with a run of this state at the latest time.</summary>
        public double EndingScore { get; private set; }

        public void EndRunAt(int end, ByState<double[]> durations)
        {
            _runningSum += scores[end - 1];
            if (State is { } heartState)
            {
                bool isLast = end == scores.Length;
                ChooseLength(end, isLast ? CutShort(durations[heartState]) : durations[heartState]);
            }
            else
            {
                _lengths[end] = 1;
                EndingScore = _entryScores[end - 1] + _runningSum;
            }
        }

        public void StartRunAt(int start, double gapCost)
        {
            double best = Follows.EndingScore;
            if (FollowsAtACost is { } other && other.EndingScore - gapCost > best)
            {
                best = other.EndingScore - gapCost;
                _paidCost[start] = true;
            }

            _entryScores[start] = best - _runningSum;
        }

        public int StartOfRunTo(int end) => end - _lengths[end];

        public Track Before(int start) => _paidCost[start] ? FollowsAtACost! : Follows;

        private void ChooseLength(int end, double[] durations)
        {
            // A run from the very start may have begun before the recording did.
            double best = end < durations.Length ? CutShort(durations)[end] : double.NegativeInfinity;
            int bestLength = end;

            double[] entryScores = _entryScores;
            int longest = Math.Min(end, durations.Length) - 1;
            for (int length = longest; length >= 1; length--)
            {
                double score = entryScores[end - length] + durations[length];
                if (score > best)
                {
                    best = score;
                    bestLength = length;
                }
            }

            _lengths[end] = bestLength;
            EndingScore = best + _runningSum;
        }
    }
}
