namespace Pcg;

/// <summary>
/// The landmarks of all recordings, sorted once by each word of their sketches. Similar sketches tend to agree in the
/// leading bits of some word, and so lie side by side in that order. Only a fixed number of neighbours is looked at, so
/// a crowd of equal sketches costs no more than any others.
/// </summary>
internal sealed class LandmarkIndex
{
    /// <summary>How many neighbours are looked at on each side, in each order.</summary>
    private const int Neighbours = 8;

    /// <summary>The distance of two waveforms that correlate by 0.87, a little less than twins do.</summary>
    private const int MostDistance = 42;

    private readonly Entry[] _entries;
    private readonly int[] _firstEntryOf;
    private readonly SortedOrder[] _orders;

    public LandmarkIndex(Landmark[][] landmarks, RunOptions options)
    {
        _firstEntryOf = new int[landmarks.Length + 1];
        for (int record = 0; record < landmarks.Length; record++)
            _firstEntryOf[record + 1] = _firstEntryOf[record] + landmarks[record].Length;

        _entries = new Entry[_firstEntryOf[^1]];
        for (int record = 0; record < landmarks.Length; record++)
        {
            foreach (var (number, landmark) in landmarks[record].Index())
                _entries[_firstEntryOf[record] + number] = new Entry(record, landmark.At, landmark.Sketch);
        }

        // Equal words keep this order. So a steady sound's landmarks lie beside its copy's, not just each other.
        int[] byTime = [.. Enumerable.Range(0, _entries.Length).OrderBy(entry => _entries[entry].At)];
        int[] words = [.. Enumerable.Range(0, WaveSketch.Words)];
        _orders = options.Map("Indexing", words, word => SortBy(word, byTime));
    }

    public int LandmarkCount(int record) => _firstEntryOf[record + 1] - _firstEntryOf[record];

    /// <summary>The landmarks of other recordings that resemble one of this recording's.</summary>
    public List<LandmarkMatch> MatchesOf(int record)
    {
        var matches = new List<LandmarkMatch>();
        var alike = new HashSet<int>();
        for (int entry = _firstEntryOf[record]; entry < _firstEntryOf[record + 1]; entry++)
        {
            alike.Clear();
            foreach (var order in _orders)
                AddAlike(entry, order, alike);
            foreach (int other in alike)
                matches.Add(Match(_entries[entry], _entries[other]));
        }

        return matches;
    }

    private static LandmarkMatch Match(in Entry own, in Entry other)
    {
        int closeness = MostDistance - own.Sketch.DistanceTo(other.Sketch);
        return new LandmarkMatch(other.Record, Lag: own.At - other.At, closeness);
    }

    private void AddAlike(int entry, SortedOrder order, HashSet<int> alike)
    {
        var own = _entries[entry];
        int first = Math.Max(order.PlaceOf[entry] - Neighbours, 0);
        int last = Math.Min(order.PlaceOf[entry] + Neighbours, _entries.Length - 1);
        for (int place = first; place <= last; place++)
        {
            ref readonly var neighbour = ref _entries[order.EntryAt[place]];
            if (neighbour.Record != own.Record && own.Sketch.DistanceTo(neighbour.Sketch) <= MostDistance)
                alike.Add(order.EntryAt[place]);
        }
    }

    private SortedOrder SortBy(int word, int[] byTime)
    {
        // The word is the high half of a key, and the entry's rank in time the low half.
        var keys = new ulong[_entries.Length];
        for (int rank = 0; rank < keys.Length; rank++)
            keys[rank] = ((ulong)_entries[byTime[rank]].Sketch[word] << WaveSketch.BitsPerWord) | (uint)rank;
        Array.Sort(keys);

        int[] entryAt = Array.ConvertAll(keys, key => byTime[key & uint.MaxValue]);
        var placeOf = new int[entryAt.Length];
        for (int place = 0; place < entryAt.Length; place++)
            placeOf[entryAt[place]] = place;
        return new SortedOrder(entryAt, placeOf);
    }

    private readonly struct Entry(int record, int at, WaveSketch sketch)
    {
        public readonly int Record = record;
        public readonly int At = at;
        public readonly WaveSketch Sketch = sketch;
    }

    private sealed record SortedOrder(int[] EntryAt, int[] PlaceOf);
}
