namespace Pcg;

/// <summary>Reads the publishers' segmentations: an n × 2 cell array of onsets, counted from 1, and states.</summary>
internal static class PhysioNetBeats
{
    public static Segmentation Read(string path, double durationSeconds, string variable = "state_ans")
    {
        var array = MatFile.Read(path)[variable];
        if (array.Dimensions.Contains(0))
            return new Segmentation([]);
        if (array is not MatCells { Dimensions: [var count, 2], Cells: var cells })
            throw new InputException(path, $"{variable} is not a cell array of two columns");

        double Onset(int row) =>
            Unwrapped(cells[row]) is MatNumbers { Values: [>= 1 and <= int.MaxValue and var sample] }
                ? (sample - 1) / PhysioNetLayout.RateHz
                : throw new InputException(path, $"row {row + 1} of {variable} has no onset");

        var spans = new List<StateSpan>();
        for (int row = 0; row < count; row++)
        {
            double start = Onset(row),
                end = row + 1 < count ? Onset(row + 1) : Math.Max(start, durationSeconds);
            if (end < start)
                throw new InputException(path, $"row {row + 2} of {variable} is out of order");
            HeartState? state = (Unwrapped(cells[count + row]) as MatText)?.Value switch
            {
                "S1" => HeartState.S1,
                "systole" => HeartState.Systole,
                "S2" => HeartState.S2,
                "diastole" => HeartState.Diastole,
                "(N" or "N)" => null, // Brackets around noise.
                _ => throw new InputException(path, $"row {row + 1} of {variable} has no known state"),
            };
            if (state is { } known)
                spans.Add(new StateSpan(known, start, end));
        }

        return new Segmentation(spans);
    }

    private static MatArray Unwrapped(MatArray cell) =>
        cell is MatCells { Cells: [var inner] } ? Unwrapped(inner) : cell;
}
