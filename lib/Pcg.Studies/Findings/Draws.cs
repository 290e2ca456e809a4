using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Samples of a paper's size, for papers that do not name their records.</summary>
internal static class Draws
{
    /// <summary>
    /// Runs <paramref name="work"/> on each of <paramref name="count"/> samples with <paramref name="perClass"/> rows of each class, in
    /// random order. There is none if the pool is too small, unless it is simulated: then the samples shrink.
    /// </summary>
    public static T[] Of<T>(
        LabelledData pool,
        int perClass,
        int count,
        string stage,
        RunOptions options,
        Func<LabelledData, int, T> work
    )
    {
        int scarcest = Enum.GetValues<Label>().Min(pool.CountOf);
        if (pool.Rows is [{ Source: SimulatedCohort.Name }, ..])
            perClass = Math.Max(10, Math.Min(perClass, 3 * scarcest / 4));
        return options.Map(
            stage,
            [.. Enumerable.Range(0, scarcest < perClass ? 0 : count).Select(draw => Seeds.Derive(options.Seed, draw))],
            seed =>
            {
                LabelledRow[] rows = [.. pool.Rows];
                Seeds.Stream(seed, 60).Shuffle(rows);
                return work(
                    pool.With(rows.GroupBy(row => row.Label).SelectMany(rowsOfClass => rowsOfClass.Take(perClass))),
                    seed
                );
            }
        );
    }

    /// <summary>The rows that have a label and all their values. The study's warnings name the others.</summary>
    public static LabelledData Usable(this FeatureTable table) =>
        LabelledData.From(table.Where(row => row.Label is not null && !row.Values.Contains(null)));
}
