using static Pcg.Studies.SavvidouFeatures;

namespace Pcg.Studies;

/// <summary>The paper's two families of Wilcoxon tests on a table of the 72 features, and its three claims about them (section IV-B).</summary>
internal sealed class SavvidouSignificance(FeatureTable features)
{
    /// <summary>Normal against abnormal; null if one of them has no record.</summary>
    public double? RankSum(HeartState sound, int mode, Measure measure) =>
        PValue(
            Wilcoxon.RankSum,
            features.Values(Column(sound, mode, measure), Label.Normal),
            features.Values(Column(sound, mode, measure), Label.Abnormal)
        );

    /// <summary>S1 against S2 within a class; null if it has no record.</summary>
    public double? SignedRank(Label label, int mode, Measure measure) =>
        PValue(
            Wilcoxon.SignedRank,
            features.Values(Column(HeartState.S1, mode, measure), label),
            features.Values(Column(HeartState.S2, mode, measure), label)
        );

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
        ClaimCase[] Cases(string group, Func<int, Measure, double?> test, Func<int, Measure, bool> isException) =>
            [
                .. from measure in Measures
                from mode in Modes
                select new ClaimCase(
                    $"{measure.Title} of {group}IMF{mode}",
                    test(mode, measure) is { } p ? p <= SavvidouPaper.SignificanceLevel : null,
                    !isException(mode, measure)
                ),
            ];

        static KnownCause? RoundOff(ClaimCase[] against) =>
            KnownCause.Artefact(
                against.All(item =>
                    Measures.Any(measure =>
                        measure.IsRoundOffInPaper && item.Name.StartsWith(measure.Title, StringComparison.Ordinal)
                    )
                ),
                "In the paper these features hold round-off."
            );

        yield return judge.Claim(
            "Every feature of S1 differs between normal and abnormal",
            Cases("", (mode, measure) => RankSum(HeartState.S1, mode, measure), (_, _) => false),
            RoundOff
        );
        yield return judge.Claim(
            "So does every feature of S2, but for the minimum in IMF2 to IMF4",
            Cases(
                "",
                (mode, measure) => RankSum(HeartState.S2, mode, measure),
                (mode, measure) => measure.Key == "min" && mode >= 2
            ),
            RoundOff
        );
        yield return judge.Claim(
            "S1 differs from S2, but for the log sum in abnormal IMF3 and IMF4",
            [
                .. Enum.GetValues<Label>()
                    .SelectMany(label =>
                        Cases(
                            $"{label.Word()} ",
                            (mode, measure) => SignedRank(label, mode, measure),
                            (mode, measure) => label == Label.Abnormal && measure.Key == "logdiag" && mode >= 3
                        )
                    ),
            ],
            RoundOff
        );
    }

    private static double? PValue(
        Func<ReadOnlySpan<double>, ReadOnlySpan<double>, TestResult> test,
        double[] first,
        double[] second
    ) => first.Length > 0 && second.Length > 0 ? test(first, second).PValue : null;
}
