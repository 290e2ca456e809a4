namespace Pcg;

/// <summary>Reads the publishers' segmentations: an n × 2 cell array of onsets, counted from 1, and states.</summary>
internal static class PhysioNetBeats
{
    public const string HandCorrectedVariable = "state_ans";
    public const string SpringerVariable = "state_ans0";

    public static Segmentation Read(string path, double durationSeconds, string variable = HandCorrectedVariable)
    {
        var array = MatFile.Read(path)[variable];
        if (array.Dimensions.Contains(0))
            return new Segmentation([]);
        if (array is not MatCells { Dimensions: [int rows, 2], Cells: var cells })
            throw new InputException(path, $"{variable} is not a cell array of two columns");

        var spans = new List<StateSpan>();
        for (int row = 0; row < rows; row++)
        {
            bool isLast = row == rows - 1;
            double start = OnsetSeconds(row);
            double end = isLast ? Math.Max(start, durationSeconds) : OnsetSeconds(row + 1);
            if (end < start)
                throw Faulty(row + 1, "is out of order");
            if (State(row) is { } state)
                spans.Add(new StateSpan(state, start, end));
        }

        return new Segmentation(spans);

        double OnsetSeconds(int row)
        {
            if (Unwrapped(cells[row]) is MatNumbers { Values: [double sample] } && sample is >= 1 and <= int.MaxValue)
                return (sample - 1) / PhysioNetLayout.RateHz;
            throw Faulty(row, "has no onset");
        }

        HeartState? State(int row)
        {
            // The cells go down the first column, and then down the second.
            var word = Unwrapped(cells[rows + row]) as MatText;
            return word?.Value switch
            {
                "S1" => HeartState.S1,
                "systole" => HeartState.Systole,
                "S2" => HeartState.S2,
                "diastole" => HeartState.Diastole,
                "(N" or "N)" => null, // Brackets around noise.
                _ => throw Faulty(row, "has no known state"),
            };
        }

        InputException Faulty(int row, string fault) => new(path, $"row {row + 1} of {variable} {fault}");
    }

    private static MatArray Unwrapped(MatArray cell) =>
        cell is MatCells { Cells: [var inner] } ? Unwrapped(inner) : cell;
}
