namespace Pcg.Learning;

/// <summary>A change to the features that is learnt from training rows. Attach it with <see cref="Learner.After(FeatureStep)"/>, which keeps test rows out of it.</summary>
public sealed class FeatureStep
{
    private readonly Func<LabelledData, ColumnMap> _fit;

    private FeatureStep(string name, Func<LabelledData, ColumnMap> fit) => (Name, _fit) = (name, fit);

    /// <summary>Gives each column a mean of 0 and a standard deviation of 1. scikit-learn: <c>StandardScaler</c>.</summary>
    public static FeatureStep Standardise { get; } =
        new("standardising", data =>
            new([
                .. data.Columns.Select(
                    (name, column) =>
                        Moments.Of(data.Values(column)) is var moments
                            ? new ColumnMap.Rule(
                                name,
                                column,
                                moments.Mean,
                                moments.PopulationVariance > 0 ? 1 / Math.Sqrt(moments.PopulationVariance) : 0
                            )
                            : default
                ),
            ])
        );

    /// <summary>asinh((x − median) / spread), where the spread is the interquartile range over 1.35. It tames features with long tails.</summary>
    public static FeatureStep RobustScale { get; } = new("robust scaling", data => new([
                .. data.Columns.Select(
                    (name, column) =>
                    {
                        double[] values = data.Values(column);
                        Array.Sort(values);
                        double spread = (Quantiles.OfSorted(values, 0.75) - Quantiles.OfSorted(values, 0.25)) / 1.35;
                        spread = spread > 0 ? spread : Math.Sqrt(Moments.Of(values).PopulationVariance);
                        return new ColumnMap.Rule(
                            name,
                            column,
                            Quantiles.OfSorted(values, 0.5),
                            spread > 1e-300 ? 1 / spread : 0,
                            Squash: true
                        );
                    }
                ),
            ]));

    /// <summary>What it does, for reports.</summary>
    public string Name { get; }

    /// <summary>Keeps the columns in which normal and abnormal differ with the least p-values, least first.</summary>
    /// <param name="count">How many, at most.</param>
    /// <param name="test">A two-sample test, such as <see cref="Welch.TTest"/> or <see cref="Wilcoxon.RankSum"/>.</param>
    public static FeatureStep Select(int count, Func<ReadOnlySpan<double>, ReadOnlySpan<double>, TestResult> test) =>
        new($"selecting {Text.Count(Require.AtLeast(count, 1), "feature")}", data =>
            new([
                .. data
                    .Columns.Index()
                    .OrderBy(column =>
                        test(data.Values(column.Index, Label.Normal), data.Values(column.Index, Label.Abnormal)).PValue
                    )
                    .Take(count)
                    .Select(column => new ColumnMap.Rule(column.Item, column.Index, 0, 1)),
            ])
        );

    /// <summary>Learns the step from some rows and applies it to them, to see what it does.</summary>
    public LabelledData ApplyTo(LabelledData training) => Fit(training).Apply(training);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Leaves a narrow set as it is.</summary>
    internal static FeatureStep SelectIfWider(int count) =>
        new($"selecting at most {count} features", data =>
            data.Columns.Count > count && Enum.GetValues<Label>().Min(data.CountOf) > 1
                ? Select(count, Welch.TTest).Fit(data)
                : new([.. data.Columns.Select((name, column) => new ColumnMap.Rule(name, column, 0, 1))])
        );

    internal ColumnMap Fit(LabelledData training) => _fit(training);
}
