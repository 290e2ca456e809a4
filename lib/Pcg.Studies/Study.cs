using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>A paper that the workbench runs again. A new one is a folder beside the others, and a line in <see cref="All"/>.</summary>
/// <param name="Name">Its name on the command line, and that of its feature set.</param>
/// <param name="Title">The paper's title.</param>
/// <param name="Authors">Its authors.</param>
/// <param name="Features">Its feature set.</param>
/// <param name="Run">Reproduces it under the default choices.</param>
internal sealed record Study(
    string Name,
    string Title,
    string Authors,
    FeatureSet Features,
    Func<StudyData, BoostingEngine, RunOptions, StudyResult> Run
)
{
    public static IReadOnlyList<Study> All { get; } =
    [SavvidouStudy.Paper, YadavStudy.Paper, CareenaStudy.Paper, HerStudy.Paper, BerraihStudy.Paper];
}
