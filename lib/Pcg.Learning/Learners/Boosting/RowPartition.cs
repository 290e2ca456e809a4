namespace Pcg.Learning;

/// <summary>Which rows have reached each node of a growing tree. A node's rows lie together.</summary>
internal sealed class RowPartition(int rowCount, int mostNodes)
{
    private readonly int[] _rows = new int[rowCount];
    private readonly int[] _goingRight = new int[rowCount];
    private readonly (int Start, int Count)[] _ranges = new (int, int)[mostNodes];

    public Span<int> this[int node] => _rows.AsSpan(_ranges[node].Start, _ranges[node].Count);

    /// <summary>Puts these rows in the root of a new tree.</summary>
    public void Start(ReadOnlySpan<int> rows)
    {
        rows.CopyTo(_rows);
        _ranges[0] = (0, rows.Length);
    }

    /// <summary>Hands a node's rows down to its children.</summary>
    public void Split(int node, Cut cut, byte[] binOfRow, int left, int right)
    {
        var rows = this[node];
        int[] goingRight = _goingRight;
        int leftCount = 0;
        int rightCount = 0;
        foreach (int row in rows)
        {
            // A row is written to both sides and kept on one, since a branch here could not be predicted.
            int goesLeft = cut.SendsLeft(binOfRow[row]) ? 1 : 0;
            rows[leftCount] = row;
            goingRight[rightCount] = row;
            leftCount += goesLeft;
            rightCount += 1 - goesLeft;
        }

        goingRight.AsSpan(0, rightCount).CopyTo(rows[leftCount..]);
        int start = _ranges[node].Start;
        _ranges[left] = (start, leftCount);
        _ranges[right] = (start + leftCount, rightCount);
    }
}
