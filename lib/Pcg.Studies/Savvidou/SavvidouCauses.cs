using static Pcg.Studies.SavvidouFeatures;

namespace Pcg.Studies;

/// <summary>Why a number of Tables II to V may differ from ours.</summary>
internal static class SavvidouCauses
{
    /// <summary>
    /// Every record whose features differ from the authors' has a flat stretch at least this long; a conformance test
    /// checks that.
    /// </summary>
    public const double FlatSeconds = 0.14;

    /// <summary>A minimum below this share of ours counts as round-off.</summary>
    private const double RoundOffShare = 1e-20;

    // The spectrum at 0 Hz is round-off of about this size.
    private const double LeastRoundOff = 1e-19;
    private const double GreatestRoundOff = 1e-17;

    /// <summary>Our log sum is over the diagonal's bins 1 to 18. The paper's also has bin 0.</summary>
    private const int LogSumTerms = 18;

    public static KnownCause? OfMean(string table, Measure measure, int mode, PrintedNumber published, double? ours)
    {
        if (ours is not { } mean)
            return null;
        if (measure == Measure.Minimum)
            return MinimumIsRoundOff(published.Value, mean);
        if (measure == Measure.LogSum)
            return LogSumIsShifted(published.Value, mean);
        if (SavvidouPaper.MeanInAuthorsData(table, measure, mode) is { } right)
            return ExponentIsMisprinted(published.Value, right, mean);
        return null;
    }

    public static KnownCause? OfSd(Measure measure, PrintedNumber published, double? ours)
    {
        if (ours is not { } sd)
            return null;
        if (measure == Measure.Minimum)
            return MinimumIsRoundOff(published.Value, sd);
        if (measure == Measure.LogSum)
            return LogSumIsWidened(published.Value, sd);
        return null;
    }

    /// <summary>What may lie behind a difference whose cause is not proven, for one column in one class.</summary>
    public static string Unproven(PrintedNumber published, double? ours, FeatureTable table, string column, Label label)
    {
        double lastDigit = 2 * published.Rounding;
        if (ours >= published.Value && ours < published.Value + lastDigit)
            return "Cutting off its digits, instead of rounding them, gives the paper's number.";

        return FlatStretchesAndOutlier(Observations(table, column, label));
    }

    private static KnownCause? MinimumIsRoundOff(double published, double ours) =>
        KnownCause.Artefact(
            published < RoundOffShare * ours,
            "The row f2 = 0 is zero once a beat's mean is removed, so the paper's minimum is round-off. "
                + "Ours is the minimum over f2 > 0."
        );

    private static KnownCause? LogSumIsShifted(double published, double ours)
    {
        // B(0, 0) is the cube of the spectrum at 0 Hz.
        double shift = published - ours;
        bool isLogOfRoundOff = shift >= 3 * Math.Log(LeastRoundOff) && shift <= 3 * Math.Log(GreatestRoundOff);
        return KnownCause.Artefact(
            isLogOfRoundOff,
            $"The paper's sum includes ln |B(0, 0)|, the log of round-off, which adds {Text.Number(shift, "F1")}. "
                + "Ours is over bins 1 to 18."
        );
    }

    private static KnownCause? LogSumIsWidened(double published, double ours)
    {
        // A nineteenth term that scales with the recording's level widens the spread by about one eighteenth.
        const double MostWidening = 1 + (2.0 / LogSumTerms);
        double widening = published / ours;
        return KnownCause.Artefact(
            widening is > 1 and < MostWidening,
            "The paper's sum has a nineteenth term, the log of round-off. "
                + "It follows the recording's level, and so widens the spread."
        );
    }

    private static KnownCause? ExponentIsMisprinted(double published, PrintedNumber right, double ours)
    {
        bool isNearerToRight = Math.Abs(Math.Log(ours / right.Value)) < Math.Abs(Math.Log(ours / published));
        string outcome = right.IsReproducedBy(ours) ? "reproduces" : "still differs from";
        return KnownCause.Misprint(
            isNearerToRight,
            $"The exponent is misprinted: the authors' own results give {right.Digits}. Ours {outcome} that."
        );
    }

    private static List<Observation> Observations(FeatureTable table, string column, Label label)
    {
        int valueIndex = table.IndexOf(column);
        int flatIndex = table.IndexOf(SavvidouMeasurements.LongestFlat);
        var observations = new List<Observation>();
        foreach (var row in table.Rows)
        {
            if (row.Label == label && row.Values[valueIndex] is { } value)
                observations.Add(new Observation(row.Record, value, IsFlat: row.Values[flatIndex] >= FlatSeconds));
        }

        return observations;
    }

    private static string FlatStretchesAndOutlier(List<Observation> records)
    {
        if (records.Count < 2)
            return "";

        var moments = Moments.Of([.. records.Select(record => record.Value)]);
        if (moments.PopulationVariance is not > 0)
            return "";

        var extreme = records.MaxBy(record => Math.Abs(record.Value - moments.Mean));
        double share = Math.Pow(extreme.Value - moments.Mean, 2) / (moments.PopulationVariance * records.Count);
        int flatCount = records.Count(record => record.IsFlat);
        string itsStretch = extreme.IsFlat ? "one" : "none";
        return $"{flatCount} of these records have a flat stretch of {Text.Number(FlatSeconds)} s or more, "
            + "where round-off decides the modes. "
            + $"The most extreme record, {extreme.Record}, has {itsStretch}, "
            + $"and gives {Text.Number(100 * share, "F0")} % of the variance.";
    }

    /// <summary>A feature's value in one record, and whether the record has a flat stretch.</summary>
    private readonly record struct Observation(string Record, double Value, bool IsFlat);
}
