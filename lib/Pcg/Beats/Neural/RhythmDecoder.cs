namespace Pcg;

/// <summary>
/// Decodes twice: first with durations that fit any heart, then with those of the beats that were found nearby. So the rate may
/// drift, and a knock is not taken for a beat.
/// </summary>
internal static class RhythmDecoder
{
    /// <summary>The network's frames are far from independent, so a change into a gap and a beat's durations must weigh several frames each.</summary>
    private const double GapCost = 12,
        Trust = 3;

    /// <summary>The least probability of a frame; how much a state's length varies from beat to beat; and how often it is anything at all.</summary>
    private const double Floor = 1e-3,
        Width = 0.15,
        Tail = 0.02;

    private const int BlockFrames = 250,
        NeighboursEachSide = 6;

    /// <summary>For each state, in frames: the shortest, the longest and the usual, and the spread of the logarithm.</summary>
    private static readonly (int Min, int Max, double Usual, double Spread)[] AnyHeart =
    [
        (2, 12, 6, 0.4),
        (1, 26, 8, 0.7),
        (2, 11, 5, 0.4),
        (1, 115, 17, 1),
    ];

    private static readonly double[][] Broad =
    [
        .. AnyHeart.Select(state => Table(state.Min, state.Max, d => LogNormal(d, state.Usual, state.Spread))),
    ];

    public static List<StateRun> Decode(FrameBeliefs beliefs)
    {
        double[][] scores =
        [
            .. beliefs.States.Select(state =>
                state.Select((p, t) => Math.Log((p + Floor) * (beliefs.Heard[t] + Floor))).ToArray()
            ),
            Array.ConvertAll(beliefs.Heard, p => Math.Log(0.5 * (1 - p + Floor))),
        ];
        var first = DurationDecoder.Decode(scores, _ => Broad, GapCost);
        var whole = first.Where(run => run.Start > 0 && run.End < beliefs.Count).ToLookup(run => run.State);
        StateRun[][] byState = [.. Enumerable.Range(0, DurationDecoder.States).Select(state => whole[state].ToArray())];
        int[][] starts = [.. byState.Select(runs => Array.ConvertAll(runs, run => run.Start))];

        double[] Local(int state, int frame)
        {
            int nearest = Math.Abs(Array.BinarySearch(starts[state], frame));
            var runs = byState[state][
                Math.Max(0, nearest - NeighboursEachSide - 1)..Math.Min(
                    byState[state].Length,
                    nearest + NeighboursEachSide
                )
            ];
            if (runs.Length < 3)
                return Broad[state];

            // The spread allows for one frame of rounding, and the broad tail for an early beat or a pause.
            double usual = Quantiles.Median(runs.Select(run => (double)run.Length)),
                spread = double.Hypot(Width, 1 / usual);
            return Table(AnyHeart[state].Min, AnyHeart[state].Max, d =>
                Trust
                * Math.Log((Math.Exp(LogNormal(d, usual, spread)) + (Tail * Math.Exp(Broad[state][d]))) / (1 + Tail))
            );
        }

        double[][][] local =
        [
            .. Enumerable
                .Range(0, (beliefs.Count / BlockFrames) + 1)
                .Select(block =>
                    Enumerable
                        .Range(0, DurationDecoder.States)
                        .Select(state => Local(state, (block * BlockFrames) + (BlockFrames / 2)))
                        .ToArray()
                ),
        ];
        return DurationDecoder.Decode(scores, frame => local[frame / BlockFrames], GapCost);
    }

    /// <summary>The log of a log-normal bell whose top is 1, so that a usual beat costs nothing at any rate.</summary>
    private static double LogNormal(int frames, double usual, double spread) =>
        -0.5 * Math.Pow(Math.Log(frames / usual) / spread, 2);

    private static double[] Table(int min, int max, Func<int, double> score) =>
        [.. Enumerable.Range(0, max + 1).Select(d => d < min ? double.NegativeInfinity : score(d))];
}
