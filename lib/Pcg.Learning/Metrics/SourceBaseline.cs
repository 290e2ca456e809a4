namespace Pcg.Learning;

/// <summary>
/// Guesses from a record's source, without listening. Where sources differ in their shares of abnormal records, this
/// is the score to beat, and not chance.
/// </summary>
public sealed class SourceBaseline
{
    private readonly Dictionary<string, double> _abnormalShareOf;

    private SourceBaseline(double abnormalShare, Dictionary<string, double> abnormalShareOf)
    {
        AbnormalShare = abnormalShare;
        _abnormalShareOf = abnormalShareOf;
    }

    /// <summary>The share of all training records that is abnormal.</summary>
    public double AbnormalShare { get; }

    /// <summary>Counts the classes in each source of the training rows.</summary>
    /// <exception cref="AnalysisException">There is no row.</exception>
    public static SourceBaseline Fit(LabelledData training) =>
        Fit([.. training.Rows.Select(row => (row.Source, row.Label))]);

    /// <summary>The abnormal share of that source's training records; the overall one for a source not seen.</summary>
    public double ProbabilityAbnormal(string? source) =>
        _abnormalShareOf.GetValueOrDefault(source ?? "", AbnormalShare);

    /// <summary>
    /// Abnormal where that class has more than its overall share, which is best for balanced accuracy.
    /// </summary>
    public Label Predict(string? source) => ProbabilityAbnormal(source) > AbnormalShare ? Label.Abnormal : Label.Normal;

    /// <summary>Sets its guesses against the labels of rows that it was not fitted on.</summary>
    public ConfusionMatrix Score(LabelledData test) =>
        ConfusionMatrix.Of(test.Rows.Select(row => (row.Label, Predict(row.Source))));

    internal static SourceBaseline Fit(IReadOnlyList<(string? Source, Label Label)> training)
    {
        if (training.Count == 0)
            throw new AnalysisException("a baseline needs at least one training row");

        var sources = training.GroupBy(record => record.Source ?? "", record => record.Label);
        double overall = Share(training.Select(record => record.Label));
        return new SourceBaseline(overall, sources.ToDictionary(source => source.Key, Share));

        static double Share(IEnumerable<Label> labels) => labels.Average(label => label == Label.Abnormal ? 1 : 0);
    }
}
