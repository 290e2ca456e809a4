namespace Pcg.Tests;

/// <summary>The search for twins on cuts of real recordings, where the truth is known.</summary>
internal static class TwinScores
{
    private const int CutSeconds = 3;

    /// <summary>A cut of every tenth record of PhysioNet is hidden among them all.</summary>
    public static Lazy<(int Found, int Planted)> Planted { get; } = new(FindPlanted);

    /// <summary>
    /// PhysioNet in cuts that do not overlap, up to three of a record. A pair is false unless its records are twins.
    /// </summary>
    public static (int FalsePairs, int Cuts) AmongUnrelatedCuts()
    {
        var familyOf = new Dictionary<string, string>();
        var cuts = new List<Recording>();
        foreach (var family in RealData.FamiliesOf(Needs.PhysioNet()))
        {
            foreach (var cut in family.SelectMany(FirstCuts))
            {
                cuts.Add(cut);
                familyOf[cut.Name] = family.Length > 1 ? family[0].Name : cut.Name;
            }
        }

        var pairs = Twins.Find(new Dataset("cuts", cuts));
        return (pairs.Count(pair => familyOf[pair.Record] != familyOf[pair.Other]), cuts.Count);
    }

    private static IEnumerable<Recording> FirstCuts(Recording recording)
    {
        var signal = recording.Signal;
        int count = Math.Min(3, (int)(signal.DurationSeconds / CutSeconds));
        for (int k = 0; k < count; k++)
            yield return new Recording($"{recording.Name}-{k}", signal.Between(k * CutSeconds, (k + 1) * CutSeconds));
    }

    private static (int, int) FindPlanted()
    {
        var data = Needs.PhysioNet();
        Recording[] originals = [.. data.Where((_, place) => place % 10 == 0)];
        var twins = Twins.Find(new Dataset("planted", [.. data, .. originals.Select(Disguised)]));
        return (twins.Count(twin => twin.Other == CutName(twin.Record)), originals.Length);
    }

    /// <summary>Three seconds at another rate, gain and sign, starting between two of the original's samples.</summary>
    private static Recording Disguised(Recording original)
    {
        var cut = original.Signal.Resample(8000).Slice(10_002, CutSeconds * 8000);
        return new Recording(CutName(original.Name), -0.3 * cut);
    }

    private static string CutName(string original) => $"{original}-cut";
}
