namespace Pcg;

/// <summary>The sample rates that the variables of a MAT file, or the fields of one struct, state.</summary>
internal sealed class MatRates
{
    private static readonly HashSet<string> RateNames = Words.Set(
        """
        fs sr rate srate samplerate samplingrate samplefreq samplingfreq samplefrequency samplingfrequency fsample
        fsamp sfreq
        """
    );

    /// <summary>Each rate, with what is left of its name: "pcg" for <c>fs_pcg</c>, and nothing for <c>fs</c>.</summary>
    private readonly List<(string Owner, double RateHz)> _rates = [];

    private readonly double? _sharedHz;

    /// <param name="fields">The variables or fields.</param>
    /// <param name="outerRateHz">What holds around them.</param>
    public MatRates(IReadOnlyDictionary<string, MatArray> fields, double? outerRateHz)
    {
        _rates.AddRange(RatesIn(fields));
        var ofAll = _rates.Where(rate => rate.Owner == "").Select(rate => rate.RateHz).Concat(FromInterval(fields));

        // A struct of settings, such as info.fs, speaks for the signals beside it.
        var settings = fields.Values.OfType<MatStruct>().SelectMany(structs => structs.Elements).Where(HoldsNoSignal);
        var ofSettings = settings.SelectMany(RatesIn).Where(rate => rate.Owner == "").Select(rate => rate.RateHz);
        _sharedHz = OnlyValue(ofAll) ?? outerRateHz ?? OnlyValue(ofSettings);
    }

    public double? Of(string variable)
    {
        string name = Words.Joined(variable);
        var own = _rates.Where(rate => rate.Owner != "" && name.Contains(rate.Owner, StringComparison.Ordinal));
        return OnlyValue(own.Select(rate => rate.RateHz)) ?? _sharedHz;
    }

    private static IEnumerable<(string Owner, double RateHz)> RatesIn(IReadOnlyDictionary<string, MatArray> fields)
    {
        foreach (var (name, array) in fields)
        {
            if (array is MatNumbers { Values: [double rateHz] } && OwnerOf(name) is { } owner)
                yield return (owner, rateHz);
        }
    }

    /// <summary>Null if the name is not that of a sample rate.</summary>
    private static string? OwnerOf(string name)
    {
        string[] words = [.. Words.Of(name).Where(word => word != "hz")];
        if (RateNames.Contains(string.Concat(words)))
            return "";

        // "heart_rate" is no sample rate, so a bare "rate" counts only alone.
        for (int split = 1; split < words.Length; split++)
        {
            string first = string.Concat(words[..split]);
            string second = string.Concat(words[split..]);
            if (first != "rate" && RateNames.Contains(first))
                return second;
            if (second != "rate" && RateNames.Contains(second))
                return first;
        }

        return null;
    }

    /// <summary>Biopac states the interval between samples, and its unit.</summary>
    private static IEnumerable<double> FromInterval(IReadOnlyDictionary<string, MatArray> fields)
    {
        if (
            fields.GetValueOrDefault("isi") is MatNumbers { Values: [double interval] }
            && fields.GetValueOrDefault("isi_units") is MatText unit
            && TimeAxis.UnitIn(unit.Value) is { } seconds
        )
        {
            yield return TimeAxis.Tidied(1 / (interval * seconds));
        }
    }

    private static bool HoldsNoSignal(IReadOnlyDictionary<string, MatArray> fields) =>
        !fields.Values.Any(field => field is MatNumbers { Values.Count: > Limits.Channels });

    private static double? OnlyValue(IEnumerable<double> values) =>
        values.Distinct().ToArray() is [var only] ? only : null;
}
