using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Where a paper's unnamed records may have come from.</summary>
/// <param name="Name">Its name in tables.</param>
/// <param name="Kind">The data set.</param>
/// <param name="Source">One source of it; null for all.</param>
/// <param name="Records">How many labelled records a whole copy has there.</param>
internal sealed record SourcePool(string Name, KnownDataset Kind, string? Source, int Records)
{
    /// <summary>Source e is two thirds of PhysioNet 2016, and the only one that could fill a large sample alone.</summary>
    public static IReadOnlyList<SourcePool> PhysioNet { get; } =
    [new("all sources", KnownDataset.PhysioNet, null, 3153), new("source e", KnownDataset.PhysioNet, "e", 2054)];

    public LabelledData Of(LabelledData data) =>
        data.With(
            data.Rows.Where(row => Source is null || row.Source == Source || row.Source == KnownSources.Simulated)
        );

    public Judge JudgeOf(StudyData data, Study study, string table, LabelledData usable) =>
        study.JudgeOf(table, data).Needing(Records, Kind, usable.Rows.Count);
}
