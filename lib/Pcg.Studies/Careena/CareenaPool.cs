using Pcg.Learning;
using static Pcg.Studies.CareenaFeatures;

namespace Pcg.Studies;

/// <summary>The paper's experiment on many samples from one pool.</summary>
/// <param name="Source">The pool.</param>
/// <param name="Published">The paper's numbers for the pool's data set.</param>
/// <param name="Rows">Its usable records.</param>
/// <param name="Draws">For each feature, what it gave in each sample; nothing if the records are too few.</param>
internal sealed record CareenaPool(
    SourcePool Source,
    CareenaPaper.Tables Published,
    LabelledData Rows,
    ILookup<Feature, CareenaDraw> Draws
)
{
    public string Name => Source.Name;

    public bool HasDraws => Draws.Count > 0;

    public static CareenaPool Of(
        SourcePool source,
        CareenaPaper.Tables published,
        FeatureTable features,
        CareenaChoices choices,
        RunOptions options
    )
    {
        var rows = source.RowsOf(features.Usable());
        string stage = $"Draws from {source.Name}";
        var samples = Studies.Draws.Of(rows, published.RecordsPerClass, choices.Draws, EachFeature, options, stage);
        var draws = samples.SelectMany(sample => sample).ToLookup(draw => draw.Feature);
        return new CareenaPool(source, published, rows, draws);

        static CareenaDraw[] EachFeature(LabelledData sample, int seed) =>
            [.. All.Select(feature => CareenaDraw.Of(feature, sample, seed))];
    }
}
