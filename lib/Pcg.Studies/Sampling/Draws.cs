using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Samples of a paper's size, for papers that do not name their records.</summary>
/// <example>
/// <code>
/// LabelledRow Row(int index) => new([index], index % 5 == 0 ? Label.Abnormal : Label.Normal);
/// var pool = new LabelledData(["x"], Enumerable.Range(0, 100).Select(Row));
/// int[] sizes = Draws.Of(pool, perClass: 15, count: 3, (sample, seed) => sample.Rows.Count);
/// Console.WriteLine(string.Join(", ", sizes)); // Prints: 30, 30, 30
/// </code>
/// </example>
public static class Draws
{
    /// <summary>The least that a sample of simulated rows shrinks to, for each class.</summary>
    private const int FewestSimulated = 10;

    /// <summary>
    /// Works on random samples with as many rows of each class. Sum the results up with <see cref="Estimate.Over"/>.
    /// </summary>
    /// <param name="pool">The rows to draw from.</param>
    /// <param name="perClass">The paper's number of rows of each class.</param>
    /// <param name="count">How many samples.</param>
    /// <param name="work">It gets a sample and a seed of its own, and is called from several threads at once.</param>
    /// <param name="options">Seed, threads and progress.</param>
    /// <param name="stage">What a progress bar calls the work.</param>
    /// <returns>
    /// A result for each sample. There is none if the pool is too small, unless it is simulated: then the samples
    /// shrink.
    /// </returns>
    public static T[] Of<T>(
        LabelledData pool,
        int perClass,
        int count,
        Func<LabelledData, int, T> work,
        RunOptions? options = null,
        string stage = "Draws"
    )
    {
        Require.AtLeast(perClass, 1);
        Require.AtLeast(count, 1);
        options ??= new RunOptions();

        // Three quarters of the scarcer class, so that the samples still differ.
        int scarcest = Enum.GetValues<Label>().Min(pool.CountOf);
        if (pool.Rows is [{ Source: KnownSources.Simulated }, ..])
            perClass = Math.Max(FewestSimulated, Math.Min(perClass, 3 * scarcest / 4));
        if (scarcest < perClass)
            return [];

        int[] seeds = [.. Enumerable.Range(0, count).Select(draw => Seeds.Derive(options.Seed, draw))];
        return options.Map(stage, seeds, seed => work(Sample(pool, perClass, seed), seed));
    }

    /// <summary>The rows that have a label and all their values. Name the others in the study's warnings.</summary>
    public static LabelledData Usable(this FeatureTable table) =>
        LabelledData.From(table.Where(row => row.Label is not null && !row.Values.Contains(null)));

    /// <summary>
    /// One random sample, with <paramref name="perClass"/> rows of each class, or all that there are.
    /// </summary>
    public static LabelledData Sample(this LabelledData pool, int perClass, int seed = 0)
    {
        Require.AtLeast(perClass, 1);
        LabelledRow[] rows = [.. pool.Rows];
        Seeds.Stream(seed, Streams.PaperSample).Shuffle(rows);
        return pool.With(rows.GroupBy(row => row.Label).SelectMany(ofClass => ofClass.Take(perClass)));
    }
}
