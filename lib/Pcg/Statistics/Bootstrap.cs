namespace Pcg;

/// <summary>Resampling by whole groups, since the records of one person are not independent.</summary>
internal static class Bootstrap
{
    /// <summary>The statistic of each of <paramref name="draws"/> resamples. The same groups and seed give the same resamples, whatever the statistic.</summary>
    public static TResult[] Over<T, TResult>(
        IEnumerable<IEnumerable<T>> groups,
        int draws,
        int seed,
        Func<T[], TResult> statistic
    )
    {
        T[][] members = [.. groups.Select(group => group.ToArray())];
        var random = Seeds.Stream(seed, 30);
        return
        [
            .. Enumerable
                .Range(0, draws)
                .Select(_ => statistic([.. members.SelectMany(_ => members[random.Next(members.Length)])])),
        ];
    }
}
