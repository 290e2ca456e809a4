namespace Pcg;

/// <summary>A signal as one number on each line, below any header. Its values are taken as they are.</summary>
internal static class TextSignal
{
    private const int MostHeaderLines = 100;
    private const int MostQuotedCharacters = 30;
    private const int FewestIndexedLines = 3;

    /// <summary>What is dropped from both ends of a line.</summary>
    private static readonly string Padding = " \t\",;\0" + DelimitedText.EndOfFileMark;

    public static AudioFile Read(string path, ReadOnlySpan<byte> file, double? givenRateHz)
    {
        if (file.Length > Limits.UnpackedBytes)
            throw NotAudio(path);

        var numbers = ReadNumbers(path, InputFile.Decode(file).Text);
        if (numbers.Count == 0)
            throw NotAudio(path);

        double rateHz = givenRateHz ?? throw AudioFormats.NeedsRate(path);
        Limits.CheckAudio(path, rateHz, channels: 1, numbers.Count);
        double[] samples = [.. numbers];
        SoundLevels.Check(path, samples);
        return new AudioFile(path, [Signal.Own(samples, rateHz)], warnings: []);
    }

    private static List<double> ReadNumbers(string path, string text)
    {
        var numbers = new List<double>();
        int lineNumber = 0;
        int indexedLines = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            lineNumber++;
            var row = new TextRow(path, lineNumber, [line.Trim(Padding).ToString()], DecimalComma: true);
            string cell = row[0];
            if (row.TryNumber(0) is { } number)
                numbers.Add(number);
            else if (cell != "" && (numbers.Count > 0 || row.IsMissing(0)))
                throw NotOneNumber(row);
            else if (numbers.Count == 0 && lineNumber > MostHeaderLines)
                break;

            if (StartsWithIndex(cell, numbers.Count - 1))
                indexedLines++;
        }

        if (indexedLines >= FewestIndexedLines && indexedLines == numbers.Count)
        {
            const string Reason = "its lines are an index and a value; a signal in text needs one number on each line";
            throw new InputException(path, Reason);
        }

        return numbers;
    }

    /// <summary>
    /// An index and a whole value, such as <c>7,312</c>, would pass for a number with a decimal comma.
    /// </summary>
    private static bool StartsWithIndex(string cell, int index) =>
        cell.Split(',') is [var beforeComma, _] && beforeComma == Text.Number(index);

    private static InputException NotOneNumber(TextRow row)
    {
        string cell = row[0];
        string start = cell[..Math.Min(MostQuotedCharacters, cell.Length)];
        return row.Error($"\"{start}\" is not one number; a signal in text needs one on each line");
    }

    private static InputException NotAudio(string path)
    {
        const string Fault = "this is not WAV, FLAC, AIFF, MP3, Ogg, MAT or a column of numbers";
        return new InputException(path, $"{Fault}; if it is other audio, {AudioFormats.HowToConvert}");
    }
}
