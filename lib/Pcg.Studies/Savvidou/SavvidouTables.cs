using static Pcg.Studies.SavvidouFeatures;
using static Pcg.Studies.SavvidouMeasurements;

namespace Pcg.Studies;

/// <summary>Tables I to VI, and the features' means for each diagnosis.</summary>
internal sealed class SavvidouTables(SavvidouMeasurements measured)
{
    public const string ByDiagnosis = "diagnoses";

    /// <summary>Every record whose features differ from the authors' has a flat stretch at least this long; a conformance test checks that.</summary>
    public const double FlatSeconds = 0.14;

    private static readonly (string Name, Func<double[], double?> Of)[] Statistics =
    [
        ("mean", values => values.Length > 0 ? Moments.Of(values).Mean : null),
        ("sd", values => values.Length > 0 ? Moments.Of(values).StandardDeviation : null),
    ];

    public static double? Mean(double[] values) => Statistics[0].Of(values);

    public IEnumerable<Finding> InformativeModes()
    {
        var judge = measured.JudgeOf("I", measured.Table.Values(ModeCount).Length);
        return SavvidouPaper.TableI.Select(
            (published, i) =>
                judge.Number(
                    $"IMF{i + 1}",
                    "Percentage (%)",
                    published,
                    100 * Mean(measured.Table.Values(Informative(i + 1)))
                )
        );
    }

    public IEnumerable<Finding> FeatureMoments() =>
        from table in SavvidouPaper.FeatureTables
        let judge = measured.JudgeOf(table.Table)
        from measure in Measures.Index()
        from mode in Modes
        let column = Column(table.Sound, mode, measure.Item)
        let values = measured.Features.Values(column, table.Label)
        from statistic in Statistics.Index()
        let published = table.Cells[measure.Index][(2 * (mode - 1)) + statistic.Index]
        let ours = statistic.Item.Of(values)
        let cause = ours is { } value
            ? CauseOf(table.Table, measure.Item.Key, mode, statistic.Item.Name, published.Value, value)
            : null
        select judge.Number(
            measure.Item.Title,
            $"IMF{mode} {statistic.Item.Name}",
            published,
            ours,
            cause,
            Context(column, table.Label, published, ours)
        );

    public IEnumerable<Finding> Periods()
    {
        var table = measured.Table;
        var judge = measured.JudgeOf("VI", table.Values(Interval).Length);
        var columns = (
            from quantity in new[] { (Title: "Pitch", Column: Pitch), (Title: "IBI", Column: Interval) }
            from statistic in Statistics
            select (
                Name: $"{quantity.Title} {statistic.Name}",
                Of: (Func<FeatureTable, double?>)(rows => statistic.Of(rows.Values(quantity.Column)))
            )
        ).ToArray();
        var unspecified = measured.With("MPC", table);
        foreach (var (group, cells) in SavvidouPaper.TableVI)
        {
            var rows = Enum.TryParse<Label>(group, out var label)
                ? table.Where(row => row.Label == label)
                : measured.With(group, table);
            bool isMpcRow =
                group == nameof(Label.Abnormal)
                && columns
                    .Zip(cells)
                    .All(cell => cell.First.Of(unspecified) is { } ours && cell.Second.IsReproducedBy(ours));
            var cause = KnownCause.Misprint(
                isMpcRow,
                "The paper's row holds the figures of the MPC records alone; ours is over all abnormal records."
            );
            foreach (var (column, published) in columns.Zip(cells))
            {
                yield return cause is null
                    ? judge.Number(group, column.Name, published, column.Of(rows))
                    : judge.Misplaced(group, column.Name, published, column.Of(rows), cause);
            }
        }

        foreach (var column in columns)
            yield return judge.Ours("MPC", column.Name, column.Of(unspecified));
    }

    public IEnumerable<Finding> DiagnosisMeans()
    {
        var judge = measured.JudgeOf(ByDiagnosis);
        var groups = SavvidouPaper
            .Diagnoses.Select(group => group.Diagnosis)
            .Prepend("Normal")
            .Select(name => (Name: name, Rows: measured.With(name, measured.Features)))
            .ToArray();
        return from sound in Sounds
            from mode in Modes
            from measure in Measures
            from patients in groups
            select judge.Ours(
                $"{sound} IMF{mode} {measure.Title}",
                patients.Name,
                Mean(patients.Rows.Values(Column(sound, mode, measure)))
            );
    }

    private static KnownCause? CauseOf(
        string table,
        string feature,
        int mode,
        string statistic,
        double published,
        double ours
    ) =>
        (feature, statistic) switch
        {
            ("min", _) => KnownCause.Artefact(
                published < 1e-20 * ours,
                "The row f2 = 0 is zero once a beat's mean is removed, so the paper's minimum is round-off. Ours is the minimum over f2 > 0."
            ),

            // The spectrum at 0 Hz is some 1e-19 to 1e-17 of round-off, and B(0, 0) is its cube.
            ("logdiag", "mean") => KnownCause.Artefact(
                published - ours >= 3 * Math.Log(1e-19) && published - ours <= 3 * Math.Log(1e-17),
                $"The paper's sum includes ln |B(0, 0)|, the log of round-off, which adds {Text.Number(published - ours, "F1")}. Ours is over bins 1 to 18."
            ),

            // A nineteenth term that scales with the recording's level widens the spread by about one eighteenth.
            ("logdiag", _) => KnownCause.Artefact(
                published / ours is > 1 and < 1 + (2.0 / 18),
                "The paper's sum has a nineteenth term, the log of round-off. It follows the recording's level, and so widens the spread."
            ),
            (_, "mean") when SavvidouPaper.MeanInAuthorsData(table, feature, mode) is { } right => KnownCause.Misprint(
                Math.Abs(Math.Log(ours / right.Value)) < Math.Abs(Math.Log(ours / published)),
                $"The exponent is misprinted: the authors' own results give {right.Digits}. Ours {(right.IsReproducedBy(ours) ? "reproduces" : "still differs from")} that."
            ),
            _ => null,
        };

    /// <summary>What may lie behind a difference whose cause is not proven.</summary>
    private string Context(string column, Label label, PrintedNumber published, double? ours)
    {
        if (ours >= published.Value && ours < published.Value + (2 * published.Rounding))
            return "Cutting off its digits, instead of rounding them, gives the paper's number.";
        var rows = measured
            .Table.Rows.Zip(measured.Table.Column(column), measured.Table.Column(LongestFlat))
            .Where(row => row.First.Label == label && row.Second.HasValue)
            .ToArray();
        if (
            rows.Length < 2
            || Moments.Of([.. rows.Select(row => row.Second!.Value)]) is not { PopulationVariance: > 0 } moments
        )
        {
            return "";
        }

        var (record, value, flat) = rows.MaxBy(row => Math.Abs(row.Second!.Value - moments.Mean));
        double share = Math.Pow(value!.Value - moments.Mean, 2) / (moments.PopulationVariance * rows.Length);
        return $"{rows.Count(row => row.Third >= FlatSeconds)} of these records have a flat stretch of {Text.Number(FlatSeconds)} s or more, where round-off decides the modes. "
            + $"The most extreme record, {record.Record}, has {(flat >= FlatSeconds ? "one" : "none")}, and gives {Text.Number(100 * share, "F0")} % of the variance.";
    }
}
