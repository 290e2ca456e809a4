namespace Pcg.Studies;

/// <summary>A study in three sentences, filled in from its verdicts.</summary>
/// <param name="Holds">What is reproduced or consistent.</param>
/// <param name="Fails">What differs, or is a misprint or an artefact.</param>
/// <param name="CannotBeTold">What is inconclusive, or lacks data.</param>
public sealed record Conclusion(string Holds, string Fails, string CannotBeTold)
{
    /// <summary><see cref="Fails"/> without the headlines, to stand beside them.</summary>
    internal string OthersFailing { get; private init; } = "";

    /// <inheritdoc/>
    public override string ToString() => $"{Holds} {Fails} {CannotBeTold}";

    /// <summary>Each headline is named with its numbers, and the other findings are counted by topic.</summary>
    internal static Conclusion Of(StudyResult result)
    {
        var headlines = result.Headlines.Where(headline => headline.Finding.Verdict is not null).ToList();
        var judged = result.Findings.Where(finding => finding.Verdict is not null);
        var others = judged.Except(headlines.Select(headline => headline.Finding));
        var topics = others.GroupBy(result.TopicOf).ToList();
        Verdict?[] holding = [Verdict.Reproduced, Verdict.Consistent];
        Verdict?[] failing = [Verdict.Differs, Verdict.Misprint, Verdict.Artefact];
        Verdict?[] open = [Verdict.Inconclusive, Verdict.NoData];
        return new Conclusion(
            Sentence("What holds", [.. Headlines(holding), .. Counts(holding)]),
            Sentence("What does not hold", [.. Headlines(failing), .. Counts(failing)]),
            Sentence("What cannot be told", [.. Headlines(open), .. Counts(open)])
        )
        {
            OthersFailing = Sentence("What else does not hold", Counts(failing)),
        };

        IEnumerable<string> Headlines(Verdict?[] verdicts) =>
            from headline in headlines
            where verdicts.Contains(headline.Finding.Verdict)
            select Named(headline.Claim, headline.Finding);

        IEnumerable<string> Counts(Verdict?[] verdicts) =>
            topics.Select(topic => Counted(topic, verdicts)).OfType<string>();
    }

    private static string Sentence(string opening, IEnumerable<string> parts) =>
        $"{opening}: {string.Join("; ", parts.DefaultIfEmpty("nothing"))}.";

    private static string Named(string claim, Finding finding)
    {
        string paper = $"the paper has {finding.Printed}";
        string ours = finding.Reproduced is { } value ? $", we get {Text.Rounded(value, digits: 3)}" : "";
        string noSkill = finding.NoSkill is { } least ? $", no skill gets {Text.Rounded(least, digits: 3)}" : "";
        return $"{Uncapitalised(claim)} ({paper}{ours}{noSkill})";
    }

    /// <summary>Null if none of the topic's findings has one of the verdicts.</summary>
    private static string? Counted(IGrouping<string, Finding> topic, Verdict?[] verdicts)
    {
        Finding[] found = [.. topic.Where(finding => verdicts.Contains(finding.Verdict))];
        if (found.Length == 0)
            return null;

        var explained = Verdicts.Tally(found).Where(tally => tally.Key is Verdict.Misprint or Verdict.Artefact);
        string causes = string.Join(", ", explained.Select(tally => Text.Count(tally.Value, tally.Key.Word())));
        string count = $"{found.Length} of {Text.Count(topic.Count(), "number")} on {Uncapitalised(topic.Key)}";
        return causes == "" ? count : $"{count} ({causes})";
    }

    /// <summary>An abbreviation keeps its capitals.</summary>
    private static string Uncapitalised(string text) =>
        text is [var first, var second, ..] && char.IsLower(second) ? char.ToLowerInvariant(first) + text[1..] : text;
}
