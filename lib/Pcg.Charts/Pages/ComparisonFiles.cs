using Pcg.Learning;

namespace Pcg.Charts;

/// <summary>Stores a comparison with its report.</summary>
public static class ComparisonFiles
{
    /// <summary>
    /// Writes <c>report.html</c> beside the tables of <see cref="Comparison.WriteTables"/>. Earlier ones are replaced
    /// only once all are whole.
    /// </summary>
    public static void WriteTo(this Comparison comparison, string folder, RunOptions? options = null) =>
        comparison.WriteTo(folder, "Comparison.Run, from code", options);

    /// <summary>The same, with the <paramref name="command"/> that the report gives for getting it again.</summary>
    public static void WriteTo(this Comparison comparison, string folder, string command, RunOptions? options)
    {
        var screening = comparison.Screen(options);
        var provenance = ReportParts.FactsOf(comparison.Question, command, comparison.Seed, options);
        provenance.Add(("Learners that ran", LearnersThatRan(comparison)));
        string page = ComparisonPage.Of(comparison, screening, provenance);

        using var files = new OutputFiles();
        files.AddText(Path.Combine(folder, "report.html"), writer => writer.Write(page));
        comparison.AddTablesTo(files, folder, options);
        files.Commit();
    }

    /// <summary>Their names, and the version of each boosting engine among them.</summary>
    private static string LearnersThatRan(Comparison comparison)
    {
        var pipelines = comparison.Evaluations.Where(evaluation => !evaluation.IsBaseline);
        string[] learners = [.. pipelines.Select(pipeline => pipeline.Learner).Distinct()];

        bool Ran(BoostingEngine engine) => learners.Any(name => name.Contains(engine.Name, StringComparison.Ordinal));
        var versions = BoostingEngine.All.Where(Ran).Select(engine => engine.ToString());
        return string.Join("; ", learners.Concat(versions));
    }
}
