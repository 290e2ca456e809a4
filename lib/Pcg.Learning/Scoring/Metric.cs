namespace Pcg.Learning;

/// <summary>One way to score answers.</summary>
/// <param name="Name">From <see cref="MetricNames"/>.</param>
/// <param name="Of">Null where the answers do not define it.</param>
/// <param name="Subjects">How many independent subjects it rests on.</param>
/// <param name="Least">The least value that it can take.</param>
internal sealed record Metric(string Name, Func<AnswerTally, double?> Of, int Subjects, double Least = 0)
{
    /// <summary>A metric that weighs the classes alike is only as sure as its rarest class allows.</summary>
    public static int BalancedSubjects(IEnumerable<Case> cases)
    {
        var groups = Case.GroupsOfEachClass(cases);
        return groups.Count * groups.Values.Min();
    }
}
