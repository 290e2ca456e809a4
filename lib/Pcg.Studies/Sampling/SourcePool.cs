using Pcg.Learning;

namespace Pcg.Studies;

/// <summary>Where a paper's unnamed records may have come from.</summary>
/// <param name="Name">Its name in tables.</param>
/// <param name="Kind">The data set.</param>
/// <param name="Source">One source of it; null for all.</param>
/// <param name="Records">How many labelled records a whole copy has there.</param>
internal sealed record SourcePool(string Name, KnownDataset Kind, string? Source, int Records)
{
    public static SourcePool AllSources { get; } =
        new("all sources", KnownDataset.PhysioNet, Source: null, Records: 3153);

    /// <summary>Two thirds of PhysioNet 2016, and the only source that could fill a large sample alone.</summary>
    public static SourcePool SourceE { get; } = new("source e", KnownDataset.PhysioNet, Source: "e", Records: 2054);

    public LabelledData RowsOf(LabelledData data) => data.With(data.Rows.Where(Holds));

    public Judge JudgeOf(StudyData data, Study study, string table, LabelledData usable) =>
        study.JudgeOf(table, data).Needing(Records, Kind, usable.Rows.Count);

    private bool Holds(LabelledRow row) =>
        Source is null || row.Source == Source || row.Source == KnownSources.Simulated;
}
