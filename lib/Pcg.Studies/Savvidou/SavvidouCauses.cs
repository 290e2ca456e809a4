using static Pcg.Studies.SavvidouFeatures;

namespace Pcg.Studies;

/// <summary>One number of Tables II to V.</summary>
/// <param name="Table">Its table, which gives the sound and the class.</param>
/// <param name="Measure">Its row.</param>
/// <param name="Mode">Counted from 1.</param>
/// <param name="IsSd">Whether it is the standard deviation over records, and not the mean.</param>
internal sealed record MomentCell(SavvidouPaper.MomentsTable Table, Measure Measure, int Mode, bool IsSd)
{
    /// <summary>In the order of the tables.</summary>
    public static IEnumerable<MomentCell> All =>
        from table in SavvidouPaper.FeatureTables
        from measure in Measures
        from mode in Modes
        from isSd in (bool[])[false, true]
        select new MomentCell(table, measure, mode, isSd);

    public string Name => $"IMF{Mode} {(IsSd ? "sd" : "mean")}";

    public PrintedNumber Published => IsSd ? Table.At(Measure, Mode).Sd : Table.At(Measure, Mode).Mean;

    public double? ValueIn(FeatureTable features)
    {
        double[] values = features.Values(Column(Table.Sound, Mode, Measure), Table.Label);
        return IsSd ? SavvidouMeasurements.Sd(values) : SavvidouMeasurements.Mean(values);
    }
}

/// <summary>Why a number of Tables II to V differs from ours. Each cause must show in this run's numbers.</summary>
internal sealed class SavvidouCauses(SavvidouRoundOff roundOff)
{
    /// <summary>A value that a change of 1e-16 moves by this share is round-off.</summary>
    private const double LeastMovement = 0.1;

    /// <summary>Two programs round in their own ways, so their round-off agrees in its size alone.</summary>
    private const double RoundOffFactor = 100;

    public KnownCause? Of(MomentCell cell, double? ours)
    {
        if (ours is not { } value)
            return null;
        if (SavvidouPaper.InAuthorsData(cell) is { } right)
            return IsMisprinted(cell, right, value);
        if (cell.Measure == Measure.Minimum)
            return MinimumIsRoundOff(cell);
        if (cell.Measure == Measure.LogSum)
            return LogSumHoldsRoundOff(cell);
        return DropoutsDecide(cell);
    }

    private KnownCause? MinimumIsRoundOff(MomentCell cell)
    {
        double? movement = roundOff.CornerMovement(cell.Table.Sound, cell.Mode);
        double? asInPaper = cell.ValueIn(roundOff.AsInPaper);
        bool isOfThatSize = asInPaper / cell.Published.Value is > 1 / RoundOffFactor and < RoundOffFactor;
        return KnownCause.Artefact(
            isOfThatSize && movement > LeastMovement,
            $"With B(0, 0), which is zero but for round-off, we get {Show(asInPaper)}. {Moves(movement)} "
                + "Ours is the minimum over f2 > 0."
        );
    }

    private KnownCause? LogSumHoldsRoundOff(MomentCell cell)
    {
        double? movement = roundOff.CornerMovement(cell.Table.Sound, cell.Mode);
        double? asInPaper = cell.ValueIn(roundOff.AsInPaper);
        return KnownCause.Artefact(
            Reproduces(asInPaper, cell.Published) && movement > LeastMovement,
            $"With the log of B(0, 0), which is zero but for round-off, we get {Show(asInPaper)}. {Moves(movement)} "
                + "Ours is over bins 1 to 18."
        );
    }

    /// <summary>
    /// An exactly constant stretch has no extrema. Any round-off there gives some, and they hold the envelopes down.
    /// </summary>
    private KnownCause? DropoutsDecide(MomentCell cell)
    {
        double?[] nudged = [.. roundOff.Nudged.Select(cell.ValueIn)];
        int reproducing = nudged.Count(value => Reproduces(value, cell.Published));
        return KnownCause.Artefact(
            2 * reproducing > nudged.Length,
            $"Round-off decides the modes in a dropout, which {Text.Count(roundOff.Dropouts, "record")} have. "
                + "Our filter settles there on one exact value, which lets the envelopes swing. "
                + $"With their filtered samples changed in the last bit, we get {Text.List(nudged.Select(Show))}. "
                + "The authors' own results give the paper's number, and differ from ours in such records alone."
        );
    }

    private KnownCause? IsMisprinted(MomentCell cell, PrintedNumber right, double ours)
    {
        bool isReproduced = right.IsReproducedBy(ours);
        bool isReproducedNudged = roundOff.Nudged.Any(table => Reproduces(cell.ValueIn(table), right));
        bool isCutOff = Math.Abs(right.Value - cell.Published.Value) < 2 * cell.Published.Rounding;
        string slip = isCutOff ? "The last digit is cut off, not rounded" : "The exponent is misprinted";
        string condition = isReproduced ? "" : " once the records with a dropout are changed in the last bit";
        return KnownCause.Misprint(
            isReproduced || isReproducedNudged,
            $"{slip}: the authors' own results give {right.Digits}. Ours reproduces that{condition}."
        );
    }

    private static bool Reproduces(double? ours, PrintedNumber published) =>
        ours is { } value && published.IsReproducedBy(value);

    private static string Moves(double? movement) =>
        $"Changing the samples' last bits moves B(0, 0) by {Text.Number(100 * (movement ?? 0), "F0")} % "
        + "in the median record.";

    private static string Show(double? value) => value is { } number ? Text.Rounded(number, digits: 3) : "no value";
}
