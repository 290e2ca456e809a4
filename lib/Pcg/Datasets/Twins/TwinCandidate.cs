namespace Pcg;

/// <summary>Two recordings, by their places in the data set, whose landmarks line up.</summary>
/// <param name="Record">One of them.</param>
/// <param name="Other">The other.</param>
/// <param name="Lags">Each is a sample of <paramref name="Record"/> on which the other's first may fall.</param>
internal sealed record TwinCandidate(int Record, int Other, int[] Lags)
{
    /// <summary>Noise or resampling can move a peak by a sample or two.</summary>
    public const int LagTolerance = 2;

    /// <summary>One landmark is one heart sound, which many hearts share. Two at one lag share a rhythm too.</summary>
    private const int LeastMatches = 2;

    /// <summary>A looped sound lines up once in every beat, so the best few lags are tried.</summary>
    private const int MostLags = 3;

    /// <summary>The same for both directions.</summary>
    public (int First, int Second) Pair => (Math.Min(Record, Other), Math.Max(Record, Other));

    /// <summary>The candidates that a recording's matches vote for, the likeliest first.</summary>
    public static IEnumerable<TwinCandidate> From(int record, List<LandmarkMatch> matches)
    {
        var bestFirst = Alignments(matches).OrderByDescending(alignment => alignment.Closeness);
        foreach (var ofOther in bestFirst.GroupBy(alignment => alignment.Other))
        {
            int[] lags = [.. ofOther.Take(MostLags).Select(alignment => alignment.Lag)];
            yield return new TwinCandidate(record, ofOther.Key, lags);
        }
    }

    /// <summary>The same candidate, seen from the other recording.</summary>
    public TwinCandidate Reversed() => new(Other, Record, Array.ConvertAll(Lags, lag => -lag));

    /// <summary>Each run of matches with one recording at about one lag, with their closeness added up.</summary>
    private static IEnumerable<LandmarkMatch> Alignments(List<LandmarkMatch> matches)
    {
        matches.Sort((left, right) => (left.Other, left.Lag).CompareTo((right.Other, right.Lag)));
        int start = 0;
        while (start < matches.Count)
        {
            int end = start + 1;
            int closeness = matches[start].Closeness;
            while (end < matches.Count && LineUp(matches[start], matches[end]))
            {
                closeness += matches[end].Closeness;
                end++;
            }

            if (end - start >= LeastMatches)
            {
                var middle = matches[(start + end) / 2];
                yield return new LandmarkMatch(middle.Other, middle.Lag, closeness);
            }

            start = end;
        }
    }

    private static bool LineUp(LandmarkMatch earlier, LandmarkMatch later) =>
        earlier.Other == later.Other && later.Lag - earlier.Lag <= LagTolerance;
}
