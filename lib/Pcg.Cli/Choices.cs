using Pcg.Learning;
using Pcg.Studies;

namespace Pcg.Cli;

/// <summary>Turns lists of names into sets, learners and protocols. An unknown name is a wrong call.</summary>
internal static class Choices
{
    public static string SetHelp => $"{FeatureCatalog.Names}. Join sets with +";

    /// <summary>A name that ends in <c>.csv</c>, <c>.tsv</c>, <c>.xlsx</c> or <c>.parquet</c> is a table made elsewhere.</summary>
    public static FeatureSet[] Sets(string list)
    {
        var known = new Dictionary<string, FeatureSet>();
        FeatureSet One(string name) =>
            known.TryGetValue(name, out var set)
                ? set
                : known[name] = Path.GetExtension(name).ToUpperInvariant() is ".CSV" or ".TSV" or ".XLSX" or ".PARQUET"
                    ? FeatureSet.FromTable(
                        Path.GetFileNameWithoutExtension(name) is { Length: > 0 } stem ? stem : "table",
                        FeatureTable.Read(name)
                    )
                    : Known(() => FeatureCatalog.Named(name));
        return
        [
            .. Names(list)
                .Select(union =>
                    File.Exists(union) && Path.HasExtension(union)
                        ? One(union)
                        : union
                            .Split('+', StringSplitOptions.TrimEntries)
                            .Select(One)
                            .Aggregate((all, next) => all + next)
                ),
        ];
    }

    public static Learner[] Learners(string? list) =>
        list is null
            ? [Learning.Learners.Default]
            :
            [
                .. Names(list)
                    .Select(name =>
                        Learning.Learners.Names.Contains(
                            name.Replace(Learning.Learners.WithinSourceSuffix, "", StringComparison.Ordinal)
                        )
                            ? Learning.Learners.Named(name)
                            : Known(() => Learning.Learners.Named(name))
                    ),
            ];

    public static Protocol[] Protocols(string? list) =>
        list is null
            ? []
            :
            [
                .. Names(list)
                    .Select(name =>
                        Protocol.All.FirstOrDefault(protocol => protocol.Name == name)
                        ?? throw new WrongCallException(
                            $"there is no protocol \"{name}\"; the protocols are {string.Join(", ", Protocol.All)}"
                        )
                    ),
            ];

    private static IEnumerable<string> Names(string list) => list.Split(',', StringSplitOptions.TrimEntries).Distinct();

    private static T Known<T>(Func<T> find)
    {
        try
        {
            return find();
        }
        catch (PcgException error)
        {
            throw new WrongCallException(error.Message);
        }
    }
}
