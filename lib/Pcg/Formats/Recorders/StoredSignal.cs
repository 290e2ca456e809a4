namespace Pcg;

/// <summary>A run of numbers that a recorder's file holds. Its values are taken as they are.</summary>
/// <param name="Name">What the file calls it, if anything.</param>
/// <param name="RateHz">Null if neither the file nor the user gives one.</param>
/// <param name="Samples">They are not copied.</param>
internal sealed record StoredSignal(string? Name, double? RateHz, double[] Samples)
{
    /// <summary>The MAT variable that it is, or is a part of.</summary>
    public string? Variable { get; init; }

    /// <summary>
    /// The file of these signals. One that is unusable is left out with a warning, unless it is the last one, or is
    /// named as the heart sound.
    /// </summary>
    public static AudioFile Gather(string path, IReadOnlyList<StoredSignal> signals, IEnumerable<string> warnings)
    {
        Limits.CheckSignals(path, signals.Count, signals.Sum(signal => (double)signal.Samples.Length));
        var kept = new List<StoredSignal>();
        List<string> noticed = [.. warnings];
        InputException? firstFault = null;
        foreach (var signal in signals)
        {
            try
            {
                signal.Check(path);
                kept.Add(signal);
            }
            catch (InputException fault) when (SignalNames.KindOf(signal.Name) != NamedAs.HeartSound)
            {
                firstFault ??= fault;
                noticed.Add($"{signal.Name ?? "a channel"} was left out: {fault.Reason}");
            }
        }

        if (kept.Count == 0)
            throw firstFault ?? new InputException(path, "the file holds no signal");

        return new AudioFile(
            path,
            [.. kept.Select(signal => Signal.Own(signal.Samples, signal.RateHz!.Value))],
            noticed
        )
        {
            Names = [.. kept.Select(signal => signal.Name)],
            Variables = [.. kept.Select(signal => signal.Variable)],
        };
    }

    /// <summary>The rate that a file states, which one from the user must not contradict.</summary>
    public static double? AgreedRateHz(string path, double? statedHz, double? givenHz)
    {
        // A stated interval of 0.0227 ms is 44,100 Hz.
        const double Tolerance = 0.002;
        if (statedHz is { } stated && givenHz is { } given && Math.Abs((stated / given) - 1) > Tolerance)
        {
            string conflict = $"the file says that its rate is {Text.Number(stated)} Hz, not {Text.Number(given)}";
            throw new InputException(path, $"{conflict}; leave the rate out");
        }

        return givenHz ?? statedHz;
    }

    /// <summary>A slow channel, such as a temperature, is listed although it could not be chosen.</summary>
    private void Check(string path)
    {
        if (RateHz is not { } rateHz)
            throw new InputException(path, "it states no sample rate; give one with --rate, or AudioOptions.RateHz");
        if (Samples.Length == 0)
            throw new InputException(path, "the file holds no samples; record it again");
        if (rateHz is not (> 0 and < Limits.LowestRateHz))
            Limits.CheckAudio(path, rateHz, channels: 1, Samples.Length);
        SoundLevels.Check(path, Samples);
    }
}
