namespace Pcg;

/// <summary>A signal in a MAT file, which may state no rate. Its values are taken as they are.</summary>
internal static class MatSignal
{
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

    /// <summary>
    /// The signal is the one long array that is not a time axis. Its channels lie along its shorter side.
    /// </summary>
    public static AudioFile Read(string path, ReadOnlySpan<byte> file, double? givenRateHz)
    {
        var variables = MatParser.Variables(path, file);
        double? statedRateHz = StatedRateHz(variables);
        if (statedRateHz is { } stated && givenRateHz is { } given && stated != given)
        {
            string conflict = $"the file says that its rate is {Text.Number(stated)} Hz, not {Text.Number(given)}";
            throw new InputException(path, $"{conflict}; leave the rate out");
        }

        var matrix = OnlySignal(path, variables);
        int channels = matrix.Dimensions.Min();
        int length = matrix.Dimensions.Max();
        double rateHz = givenRateHz ?? statedRateHz ?? throw AudioFormats.NeedsRate(path);
        Limits.CheckAudio(path, rateHz, channels, length);

        var signals = new Signal[channels];
        for (int channel = 0; channel < channels; channel++)
        {
            double[] samples = SamplesOf(matrix, channel, length);
            SoundLevels.Check(path, samples);
            signals[channel] = Signal.Own(samples, rateHz);
        }

        return new AudioFile(path, signals, warnings: []);
    }

    private static double? StatedRateHz(Dictionary<string, MatArray> variables)
    {
        foreach (var (name, array) in variables)
        {
            if (RateNames.Contains(name.ToUpperInvariant()) && array is MatNumbers { Values: [double rateHz] })
                return rateHz;
        }

        return null;
    }

    private static MatNumbers OnlySignal(string path, Dictionary<string, MatArray> variables)
    {
        string[] names = [.. variables.Keys.Where(name => CouldBeSignal(variables[name]))];
        if (names is [var only])
            return (MatNumbers)variables[only];

        string found = names.Length == 0 ? "none" : string.Join(", ", names);
        string reason = $"a MAT file must hold exactly one signal, and this has {found}; save the one alone";
        throw new InputException(path, reason);
    }

    private static bool CouldBeSignal(MatArray array) =>
        array is MatNumbers { Dimensions.Count: 2, Values.Count: > Limits.Channels } matrix
        && !AlwaysRises(matrix.Values);

    private static bool AlwaysRises(IReadOnlyList<double> values) =>
        Enumerable.Range(1, values.Count - 1).All(i => values[i] > values[i - 1]);

    private static double[] SamplesOf(MatNumbers matrix, int channel, int length)
    {
        int rows = matrix.Dimensions[0];
        bool channelsAreColumns = rows == length;
        var samples = new double[length];
        for (int i = 0; i < length; i++)
        {
            int row = channelsAreColumns ? i : channel;
            int column = channelsAreColumns ? channel : i;
            samples[i] = matrix.Values[(column * rows) + row];
        }

        return samples;
    }
}
