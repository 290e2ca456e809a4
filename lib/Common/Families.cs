namespace Pcg;

/// <summary>
/// Which of some numbered items are linked by a chain of joins: a forest, with a tree for each family.
/// </summary>
internal sealed class Families(int count)
{
    private readonly int[] _parentOf = [.. Enumerable.Range(0, count)];

    public void Join(int item, int other)
    {
        int root = RootOf(item);
        int otherRoot = RootOf(other);
        _parentOf[Math.Max(root, otherRoot)] = Math.Min(root, otherRoot);
    }

    /// <summary>For each item, the first of its family.</summary>
    public int[] Snapshot() => [.. Enumerable.Range(0, _parentOf.Length).Select(RootOf)];

    private int RootOf(int item)
    {
        while (_parentOf[item] != item)
        {
            // Skipping a generation on the way keeps the trees shallow.
            _parentOf[item] = _parentOf[_parentOf[item]];
            item = _parentOf[item];
        }

        return item;
    }
}
