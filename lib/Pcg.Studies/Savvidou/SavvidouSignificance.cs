using static Pcg.Studies.SavvidouFeatures;

namespace Pcg.Studies;

/// <summary>
/// The paper's two families of Wilcoxon tests on a table of the 72 features, and its three claims about them (section
/// IV-B).
/// </summary>
internal sealed class SavvidouSignificance(FeatureTable features)
{
    /// <summary>The p-value of normal against abnormal; null if one of them has no record.</summary>
    public double? RankSum(HeartState sound, int mode, Measure measure)
    {
        double[] normal = features.Values(Column(sound, mode, measure), Label.Normal);
        double[] abnormal = features.Values(Column(sound, mode, measure), Label.Abnormal);
        return normal.Length > 0 && abnormal.Length > 0 ? Wilcoxon.RankSum(normal, abnormal).PValue : null;
    }

    /// <summary>The p-value of S1 against S2 within a class; null if it has no record.</summary>
    public double? SignedRank(Label label, int mode, Measure measure)
    {
        double[] s1 = features.Values(Column(HeartState.S1, mode, measure), label);
        double[] s2 = features.Values(Column(HeartState.S2, mode, measure), label);
        return s1.Length > 0 && s2.Length > 0 ? Wilcoxon.SignedRank(s1, s2).PValue : null;
    }

    public IEnumerable<Finding> RankSums(Judge judge) =>
        from measure in Measures
        from sound in Sounds
        from mode in Modes
        select judge.Ours(measure.Title, $"{sound} IMF{mode}", RankSum(sound, mode, measure));

    public IEnumerable<Finding> SignedRanks(Judge judge) =>
        from measure in Measures
        from label in Enum.GetValues<Label>()
        from mode in Modes
        select judge.Ours(measure.Title, $"{label} IMF{mode}", SignedRank(label, mode, measure));

    public IEnumerable<Finding> Claims(Judge judge)
    {
        ClaimCase[] s1 = [.. ClassesDiffer(HeartState.S1)];
        ClaimCase[] s2 = [.. ClassesDiffer(HeartState.S2)];
        ClaimCase[] sounds = [.. SoundsDiffer(Label.Normal), .. SoundsDiffer(Label.Abnormal)];
        return
        [
            judge.Claim("Every feature of S1 differs between normal and abnormal", s1, RoundOff),
            judge.Claim("So does every feature of S2, but for the minimum in IMF2 to IMF4", s2, RoundOff),
            judge.Claim("S1 differs from S2, but for the log sum in abnormal IMF3 and IMF4", sounds, RoundOff),
        ];
    }

    private IEnumerable<ClaimCase> ClassesDiffer(HeartState sound)
    {
        foreach (var measure in Measures)
        {
            foreach (int mode in Modes)
            {
                string name = $"{measure.Title} of IMF{mode}";
                bool? differs = IsSignificant(RankSum(sound, mode, measure));
                bool isException = sound == HeartState.S2 && measure == Measure.Minimum && mode >= 2;
                yield return new ClaimCase(name, Ours: differs, Published: !isException);
            }
        }
    }

    private IEnumerable<ClaimCase> SoundsDiffer(Label label)
    {
        foreach (var measure in Measures)
        {
            foreach (int mode in Modes)
            {
                string name = $"{measure.Title} of {label.Word()} IMF{mode}";
                bool? differs = IsSignificant(SignedRank(label, mode, measure));
                bool isException = label == Label.Abnormal && measure == Measure.LogSum && mode >= 3;
                yield return new ClaimCase(name, Ours: differs, Published: !isException);
            }
        }
    }

    private static bool? IsSignificant(double? pValue) =>
        pValue is null ? null : pValue <= SavvidouPaper.SignificanceLevel;

    private static KnownCause? RoundOff(ClaimCase[] against) =>
        KnownCause.Artefact(against.All(IsAboutRoundOff), "In the paper these features hold round-off.");

    /// <summary>A case's name starts with its measure's title.</summary>
    private static bool IsAboutRoundOff(ClaimCase claimCase)
    {
        var roundOff = Measures.Where(measure => measure.IsRoundOffInPaper);
        return roundOff.Any(measure => claimCase.Name.StartsWith(measure.Title, StringComparison.Ordinal));
    }
}
