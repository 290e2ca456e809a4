using Pcg.Charts;

namespace Pcg.Studies;

/// <summary>What came of running one paper again.</summary>
public sealed class StudyResult
{
    internal StudyResult(Study study, IEnumerable<Dataset> inputs, IReadOnlyList<Finding> findings) =>
        (Study, Inputs, Findings) = (study, [.. inputs.Where(data => data.Count > 0).Distinct()], findings);

    /// <summary>The study's name.</summary>
    public string Name => Study.Name;

    /// <summary>The data sets that it ran on.</summary>
    public IReadOnlyList<Dataset> Inputs { get; }

    /// <summary>Whether they are simulated, so that nothing has a verdict.</summary>
    public bool IsSimulated => Inputs.Any(data => data.IsSimulated);

    /// <summary>Every number, published or ours alone.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>A line for each record that was left out of some table or was read with a warning, with the reason.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    /// <summary>The learner that really ran, with its version; null if none did.</summary>
    public string? Learner { get; internal init; }

    internal Study Study { get; }

    /// <summary>The paper's main numbers, each with what it is in words.</summary>
    internal IReadOnlyList<(string Claim, Finding Finding)> Headlines { get; init; } = [];

    /// <summary>What each table with verdicts is about.</summary>
    internal IReadOnlyDictionary<string, string> Subjects { get; init; } = new Dictionary<string, string>();

    /// <summary>Draws the study's part of the report.</summary>
    internal Func<Html> Chapter { get; init; } = () => Html.Empty;

    /// <summary>The findings of one table, such as <c>VII</c> or <c>claims</c>.</summary>
    /// <exception cref="PcgException">The study has no such table.</exception>
    public IReadOnlyList<Finding> Table(string table) =>
        Findings.Where(finding => finding.Table == table).ToArray() is [_, ..] found
            ? found
            : throw new PcgException(
                $"{Name} has no table \"{table}\"; it has {string.Join(", ", Findings.Select(finding => finding.Table).Distinct())}"
            );

    /// <inheritdoc/>
    public override string ToString() =>
        IsSimulated
            ? $"{Name}: run on simulated data, so no verdicts"
            : $"{Name}: "
                + string.Join(
                    ", ",
                    Findings
                        .Select(finding => finding.Verdict)
                        .OfType<Verdict>()
                        .Order()
                        .CountBy(verdict => verdict)
                        .Select(count => $"{count.Value} {count.Key.Word()}")
                );
}
