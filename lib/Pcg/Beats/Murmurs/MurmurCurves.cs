namespace Pcg;

/// <summary>
/// Three logistic curves that turn the evidence of a subject's recordings into answers. One recording is a
/// subject of its own.
/// </summary>
/// <param name="Present">A murmur, against none or unknown.</param>
/// <param name="Unknown">Unknown, against no murmur.</param>
/// <param name="Loud">A loud murmur, against a soft one.</param>
internal sealed record MurmurCurves(LogisticModel Present, LogisticModel Unknown, LogisticModel Loud)
{
    /// <summary>The strength at which one recording's murmur is present.</summary>
    public double LeastStrength => -Present.Weights[0] / Present.Weights[1];

    /// <summary>Null unless all three are whole, and a stronger murmur is likelier.</summary>
    public static MurmurCurves? Of(Dictionary<string, double[]> stored)
    {
        var (present, unknown, loud) = (Read("present"), Read("unknown"), Read("loud"));
        return present is { Weights: [_, > 0] } && unknown is not null && loud is not null
            ? new MurmurCurves(present, unknown, loud)
            : null;

        LogisticModel? Read(string name)
        {
            double[]? weights = stored.GetValueOrDefault(name);
            return WeightsJson.Holds(weights, count: 2) ? new LogisticModel(weights) : null;
        }
    }

    /// <summary>
    /// Halfway between the strongest recording and the mean, as a murmur is mostly heard at several places.
    /// </summary>
    public static double[] ForPresent(IReadOnlyList<MurmurEvidence> recordings)
    {
        double strongest = recordings.Max(evidence => evidence.Strength);
        double mean = recordings.Average(evidence => evidence.Strength);
        return [(strongest + mean) / 2];
    }

    /// <summary>The mean log of the doubt, which is 0 for a recording without beats.</summary>
    public static double[] ForUnknown(IEnumerable<MurmurEvidence?> recordings) =>
        [recordings.Average(evidence => evidence?.Doubt ?? 0)];

    /// <summary>
    /// A murmur is graded where it is strongest, by its strength and its level alike. Strength alone does as well on
    /// CirCor, but would call a faint murmur loud in a very clean recording.
    /// </summary>
    public static double[] ForLoud(IReadOnlyList<MurmurEvidence> recordings)
    {
        const double DecibelsPerStrength = 2.5;
        var strongest = recordings.MaxBy(evidence => evidence.Strength)!;
        return [strongest.Strength + (strongest.LevelDb / DecibelsPerStrength)];
    }

    public Dictionary<string, double[]> ToStored() =>
        new()
        {
            ["present"] = Present.Weights,
            ["unknown"] = Unknown.Weights,
            ["loud"] = Loud.Weights,
        };
}
