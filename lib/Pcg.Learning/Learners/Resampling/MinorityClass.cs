namespace Pcg.Learning;

/// <summary>
/// The smaller class, as a source of new points. With too few rows it uses all that it has, and a lone row is repeated.
/// </summary>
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
        _nearest = NearestNeighbours.Within(_rows, neighbours);
        _random = Seeds.Stream(seed, Streams.Oversampling);

        int majorityCount = data.Rows.Count - _rows.Length;
        Shortfall = majorityCount - _rows.Length;
    }

    public Label Label { get; }

    /// <summary>How many rows the other class has more.</summary>
    public int Shortfall { get; }

    public LabelledRow AnyPoint() => PointNear(_random.Next(_rows.Length));

    /// <summary>A point between one of the class's rows and one of its nearest classmates.</summary>
    public LabelledRow PointNear(int row)
    {
        int[] classmates = _nearest[row];
        int other = classmates.Length > 0 ? classmates[_random.Next(classmates.Length)] : row;
        double step = _random.NextDouble();

        var start = _rows[row].Features;
        var end = _rows[other].Features;
        var point = new double[start.Length];
        for (int column = 0; column < point.Length; column++)
            point[column] = start[column] + (step * (end[column] - start[column]));
        return new LabelledRow(point, Label);
    }
}
