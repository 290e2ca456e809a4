namespace Pcg;

/// <summary>Signals in files that are not audio, and may state no rate: a MAT variable, or a column of text. Their values are taken as they are.</summary>
internal static class BareSignals
{
    private const string NeedsRate = "it states no sample rate; give one with --rate, or AudioOptions.RateHz";

    private static readonly string[] RateNames =
    [
        "FS",
        "SR",
        "RATE",
        "SAMPLERATE",
        "SAMPLE_RATE",
        "SAMPLINGRATE",
        "SAMPLING_RATE",
    ];

    /// <summary>The signal is the one long array that is not a time axis. Its channels lie along its shorter side.</summary>
    public static AudioFile FromMat(string path, ReadOnlySpan<byte> file, double? rateHz)
    {
        var arrays = MatParser
            .Variables(path, file)
            .Where(variable => variable.Value is MatNumbers)
            .ToDictionary(variable => variable.Key, variable => (MatNumbers)variable.Value);
        double? stated = arrays
            .Where(array => RateNames.Contains(array.Key.ToUpperInvariant()) && array.Value.Values.Count == 1)
            .Select(array => (double?)array.Value.Values[0])
            .FirstOrDefault();
        if (stated is not null && rateHz is not null && stated != rateHz)
        {
            throw new InputException(
                path,
                $"the file says that its rate is {Text.Number(stated.Value)} Hz, not {Text.Number(rateHz.Value)}; leave the rate out"
            );
        }

        var candidates = arrays
            .Where(array =>
                array.Value is { Dimensions.Count: 2, Values.Count: > Limits.Channels } && !Rises(array.Value.Values)
            )
            .ToArray();
        if (candidates is not [{ Value: { Dimensions: [int rows, int columns], Values: var values } }])
        {
            throw new InputException(
                path,
                $"a MAT file must hold exactly one signal, and this has {(candidates.Length == 0 ? "none" : string.Join(", ", candidates.Select(array => array.Key)))}; save the one alone"
            );
        }

        int channels = Math.Min(rows, columns),
            length = Math.Max(rows, columns);
        double rate = rateHz ?? stated ?? throw new InputException(path, NeedsRate);
        Limits.CheckAudio(path, rate, channels, length);
        return new AudioFile(
            path,
            [
                .. Enumerable
                    .Range(0, channels)
                    .Select(channel =>
                        Checked(
                            path,
                            [
                                .. Enumerable
                                    .Range(0, length)
                                    .Select(i => values[rows >= columns ? (channel * rows) + i : (i * rows) + channel]),
                            ],
                            rate
                        )
                    ),
            ],
            []
        );
    }

    /// <summary>One number on each line, below any header.</summary>
    public static AudioFile FromText(string path, ReadOnlySpan<byte> file, double? rateHz)
    {
        InputException NotAudio() =>
            new(
                path,
                $"this is not WAV, FLAC, AIFF, MP3, Ogg, MAT or a column of numbers; if it is other audio, {AudioFormats.Convert}"
            );

        if (file.Length > Limits.UnpackedBytes)
            throw NotAudio();
        var samples = new List<double>();
        int line = 0,
            wholePairs = 0;
        foreach (var text in InputFile.Decode(file).Text.AsSpan().EnumerateLines())
        {
            var row = new TextRow(path, ++line, [text.Trim(" \t\",;\0\u001a").ToString()], DecimalComma: true);
            if (row.TryNumber(0) is { } value)
            {
                samples.Add(value);
            }
            else if (row[0] != "" && (samples.Count > 0 || row.IsMissing(0)))
            {
                throw row.Error(
                    $"\"{row[0][..Math.Min(30, row[0].Length)]}\" is not one number; a signal in text needs one on each line"
                );
            }
            else if (line > 100 && samples.Count == 0)
            {
                break;
            }

            wholePairs += row[0].Split(',') is [var first, _] && first == Text.Number(samples.Count - 1) ? 1 : 0;
        }

        if (samples.Count == 0)
            throw NotAudio();
        if (wholePairs > 2 && wholePairs == samples.Count)
        {
            throw new InputException(
                path,
                "its lines are an index and a value; a signal in text needs one number on each line"
            );
        }

        double rate = rateHz ?? throw new InputException(path, NeedsRate);
        Limits.CheckAudio(path, rate, 1, samples.Count);
        return new AudioFile(path, [Checked(path, [.. samples], rate)], []);
    }

    /// <summary>Beyond single precision's range, sums of squares overflow.</summary>
    public static Signal Checked(string path, double[] samples, double rateHz) =>
        Array.FindIndex(samples, sample => !float.IsFinite((float)sample)) is >= 0 and int bad
            ? throw new InputException(
                path,
                $"sample {bad} is {Text.Number(samples[bad])}, which is no sound level; cut that part out, or export the recording again"
            )
            : Signal.Own(samples, rateHz);

    private static bool Rises(IReadOnlyList<double> values) =>
        values.Skip(1).Zip(values).All(pair => pair.First > pair.Second);
}
