namespace Pcg.Learning;

/// <summary>The smaller class, as a source of new points. With too few rows it uses all that it has, and a lone row is repeated.</summary>
internal sealed class MinorityClass
{
    private readonly LabelledRow[] _rows;
    private readonly int[][] _nearest;
    private readonly Random _random;

    public MinorityClass(LabelledData data, int neighbours, string purpose, int seed)
    {
        data.RequireOfEachClass(1, purpose);
        Label = Enum.GetValues<Label>().MinBy(data.CountOf);
        _rows = [.. data.Rows.Where(row => row.Label == Label)];
        (_nearest, _random, Shortfall) = (
            NearestNeighbours.Within(_rows, neighbours),
            Seeds.Stream(seed, Streams.Oversampling),
            data.Rows.Count - (2 * _rows.Length)
        );
    }

    public Label Label { get; }

    /// <summary>How many rows the other class has more.</summary>
    public int Shortfall { get; }

    public LabelledRow AnyPoint() => PointNear(_random.Next(_rows.Length));

    /// <summary>A point between one of the class's rows and one of its nearest classmates.</summary>
    public LabelledRow PointNear(int row)
    {
        int other = _nearest[row] is [_, ..] near ? near[_random.Next(near.Length)] : row;
        double step = _random.NextDouble();
        return new LabelledRow(
            _rows[row].Features.ToArray().Zip(_rows[other].Features.ToArray(), (a, b) => a + (step * (b - a))),
            Label
        );
    }
}
